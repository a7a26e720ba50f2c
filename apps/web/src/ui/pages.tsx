import { useState, type ReactNode } from 'react';
import { Button } from './button.tsx';

interface Cursor {
  /** Undefined on the newest page. */
  readonly before: string | undefined;
  readonly older: (next: string) => void;
  readonly newer: () => void;
}

/** The place in a list that runs newest first. A change of `filters` goes back to the top. */
export function useCursor(filters = ''): Cursor {
  const [state, setState] = useState({ filters, trail: [] as string[] });
  const trail = state.filters === filters ? state.trail : [];
  return {
    before: trail.at(-1),
    older: (next) => setState({ filters, trail: [...trail, next] }),
    newer: () => setState({ filters, trail: trail.slice(0, -1) }),
  };
}

export function Pager({
  cursor,
  next,
}: {
  readonly cursor: Cursor;
  readonly next: string | null;
}): ReactNode {
  if (cursor.before === undefined && next === null) return null;
  return (
    <div className="pager">
      <Button disabled={cursor.before === undefined} onClick={cursor.newer}>
        Newer
      </Button>
      <Button disabled={next === null} onClick={() => cursor.older(next ?? '')}>
        Older
      </Button>
    </div>
  );
}
