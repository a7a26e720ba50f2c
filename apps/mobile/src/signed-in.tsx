import { QueryClientProvider } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import type { Connection } from './connection/connection.ts';
import { ConnectionContext } from './connection/context.ts';
import { createCache, keepFresh } from './data/cache.ts';
import { Navigator } from './navigator.tsx';
import { ModeBar } from './portfolio/mode-bar.tsx';

/** The cache lives as long as the sign-in, so that one user never sees another's figures. */
export function SignedIn({ connection }: { connection: Connection }): ReactNode {
  const [cache] = useState(createCache);
  useEffect(() => keepFresh(cache, connection), [cache, connection]);

  return (
    <ConnectionContext value={connection}>
      <QueryClientProvider client={cache}>
        <ModeBar />
        <Navigator />
      </QueryClientProvider>
    </ConnectionContext>
  );
}
