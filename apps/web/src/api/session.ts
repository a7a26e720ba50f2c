import { Session } from '@stalkmarket/contract';
import { messageOf } from '@stalkmarket/core';
import { createCell } from '../lib/cell.ts';
import { inOneTab } from './tab-lock.ts';

const STORAGE_KEY = 'stalkmarket.session';

type Access = { state: 'checking' } | { state: 'in' } | { state: 'out'; problem?: string };

export const access = createCell<Access>({ state: 'checking' });

function show(isSignedIn: boolean): void {
  access.set({ state: isSignedIn ? 'in' : 'out' });
}

export const session = new Session({
  baseUrl: location.origin,
  store: {
    read: () => localStorage.getItem(STORAGE_KEY),
    write: (text) =>
      text === null
        ? localStorage.removeItem(STORAGE_KEY)
        : localStorage.setItem(STORAGE_KEY, text),
  },
  exclusively: inOneTab,
  onChange: show,
});

export const api = session.client;

export function startSession(): void {
  addEventListener('storage', ({ key }) => {
    if (key === STORAGE_KEY || key === null) void session.isSignedIn().then(show);
  });
  addEventListener('hashchange', () => void enter());
  void enter();
}

async function enter(): Promise<void> {
  const code = new URLSearchParams(location.hash.slice(1)).get('code');
  if (code === null) {
    show(await session.isSignedIn());
    return;
  }
  history.replaceState(null, '', location.pathname + location.search);
  access.set({ state: 'checking' });
  try {
    await session.signInWithCode(code);
  } catch (error) {
    if (await session.isSignedIn()) show(true);
    else access.set({ state: 'out', problem: messageOf(error) });
  }
}
