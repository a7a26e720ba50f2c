import { SECOND_MS } from '@stalkmarket/core';
import { useEffect, useState } from 'react';

const STALE_AFTER_MS = 12 * SECOND_MS;

export interface Reading {
  /** 0 until there has been an answer. */
  readonly dataUpdatedAt: number;
  readonly error: Error | null;
}

/** True when the last read failed, or hangs, or dates from before the phone slept. */
export function useIsStale({ dataUpdatedAt, error }: Reading): boolean {
  const [outdated, setOutdated] = useState<number | null>(null);
  useEffect(() => {
    const leftMs = dataUpdatedAt + STALE_AFTER_MS - Date.now();
    const timer = setTimeout(() => setOutdated(dataUpdatedAt), Math.max(0, leftMs));
    return () => clearTimeout(timer);
  }, [dataUpdatedAt]);
  if (dataUpdatedAt === 0) return false;
  return (
    error !== null || outdated === dataUpdatedAt || Date.now() - dataUpdatedAt > STALE_AFTER_MS
  );
}
