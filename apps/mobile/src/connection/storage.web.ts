import type { SessionStore } from '@stalkmarket/contract';

/** A browser has no secure storage, so a value lasts only as long as its tab. */
export function stored(key: string): SessionStore {
  return {
    read: () => sessionStorage.getItem(key),
    write: (text) =>
      text === null ? sessionStorage.removeItem(key) : sessionStorage.setItem(key, text),
  };
}
