import type { SessionStore } from '@stalkmarket/contract';
import * as SecureStore from 'expo-secure-store';

const OPTIONS = { keychainAccessible: SecureStore.AFTER_FIRST_UNLOCK_THIS_DEVICE_ONLY };

/** One value in Android's Keystore or iOS's Keychain. It is left out of backups. */
export function stored(key: string): SessionStore {
  return {
    read: () => SecureStore.getItemAsync(key, OPTIONS),
    write: (text) =>
      text === null
        ? SecureStore.deleteItemAsync(key, OPTIONS)
        : SecureStore.setItemAsync(key, text, OPTIONS),
  };
}
