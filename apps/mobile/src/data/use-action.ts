import { ApiError, type Client } from '@stalkmarket/contract';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useConnection } from '../connection/context.ts';
import { LIVE } from './cache.ts';

export type Work = (client: Client) => Promise<unknown>;

const NO_ANSWER =
  'No answer came from the server, so this may or may not have been done. Check before you try again.';

interface Action {
  readonly run: () => void;
  readonly isBusy: boolean;
  readonly problem: string | null;
}

/** Sends one request that changes something, and then reads everything again. */
export function useAction(work: Work, onDone?: () => void): Action {
  const { client } = useConnection();
  const cache = useQueryClient();
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => work(client),
    onSuccess: onDone,
    onSettled: () => void cache.invalidateQueries({ queryKey: [LIVE] }),
  });
  // A proxy's error page says no more about the outcome than silence does.
  const isUnknown = error instanceof ApiError && ['unreachable', 'unreadable'].includes(error.code);
  return {
    run: () => mutate(),
    isBusy: isPending,
    problem: isUnknown ? NO_ANSWER : (error?.message ?? null),
  };
}
