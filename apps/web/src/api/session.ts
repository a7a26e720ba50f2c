import { Session } from '@stalkmarket/contract';
import { messageOf } from '@stalkmarket/core';
import { del, get, set } from 'idb-keyval';
import { createCell } from '../lib/cell.ts';
import { inOneTab } from './tab-lock.ts';

const SESSION_KEY = 'stalkmarket.session';

type Access = { state: 'checking' } | { state: 'in' } | { state: 'out'; problem?: string };

export const access = createCell<Access>({ state: 'checking' });
const otherTabs = new BroadcastChannel(SESSION_KEY);

export const session = new Session({
  baseUrl: location.origin,
  // Not localStorage: a write to that reaches other tabs late, and they would reuse a spent token.
  store: {
    read: async () => (await get<string>(SESSION_KEY)) ?? null,
    write: (text) => (text === null ? del(SESSION_KEY) : set(SESSION_KEY, text)),
  },
  exclusively: inOneTab,
  onChange(isSignedIn) {
    access.set({ state: isSignedIn ? 'in' : 'out' });
    otherTabs.postMessage(null);
  },
});

export const api = session.client;

export function startSession(): void {
  otherTabs.onmessage = () => {
    // Starting afresh drops what is on show, which may now be another user's.
    access.set({ state: 'checking' });
    void enter();
  };
  addEventListener('hashchange', () => void enter());
  void enter();
}

async function enter(): Promise<void> {
  const code = new URLSearchParams(location.hash.slice(1)).get('code');
  let problem: string | undefined;
  if (code !== null) {
    history.replaceState(null, '', location.pathname + location.search);
    access.set({ state: 'checking' });
    await session.signInWithCode(code).catch((error: unknown) => (problem = messageOf(error)));
  }
  try {
    access.set((await session.isSignedIn()) ? { state: 'in' } : { state: 'out', problem });
  } catch {
    const blocked =
      'This browser does not let the dashboard keep a sign-in. Allow it to store data.';
    access.set({ state: 'out', problem: blocked });
  }
}
