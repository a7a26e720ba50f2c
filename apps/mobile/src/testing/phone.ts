// What the operating system keeps for the app, behind the Expo modules that `setup.ts` replaces.
type Tap = { notification: { request: { content: { data: unknown } } } };

interface Phone {
  secureStore: Map<string, string>;
  channels: Map<string, { importance: number }>;
  allowsAlerts: boolean;
  token: string | null;
  lastTap: Tap | null;
  tapListeners: Set<(tap: Tap) => void>;
}

export function newPhone(): Phone {
  return {
    secureStore: new Map(),
    channels: new Map(),
    allowsAlerts: true,
    token: 'ExponentPushToken[first]',
    lastTap: null,
    tapListeners: new Set(),
  };
}

export const phone = newPhone();

export function tapPush(data: unknown): void {
  const tap = { notification: { request: { content: { data } } } };
  phone.lastTap = tap;
  for (const listener of phone.tapListeners) listener(tap);
}

const checked = (key: string): string => {
  if (!/^[\w.-]+$/.test(key)) throw new Error('SecureStore refuses this key.');
  return key;
};

export const secureStore = {
  getItemAsync: (key: string) => Promise.resolve(phone.secureStore.get(checked(key)) ?? null),
  setItemAsync: (key: string, text: string) =>
    Promise.resolve(void phone.secureStore.set(checked(key), text)),
  deleteItemAsync: (key: string) => Promise.resolve(void phone.secureStore.delete(checked(key))),
};

/** Android 13 shows no permission prompt to an app that has no channel. */
const permission = (): Promise<{ granted: boolean }> =>
  Promise.resolve({ granted: phone.allowsAlerts && phone.channels.size > 0 });

export const notifications = {
  setNotificationHandler: () => undefined,
  setNotificationChannelAsync: (id: string, channel: { importance: number }) => {
    // Once a channel exists, its importance is the owner's to change.
    if (!phone.channels.has(id)) phone.channels.set(id, channel);
    return Promise.resolve(phone.channels.get(id));
  },
  getPermissionsAsync: permission,
  requestPermissionsAsync: permission,
  getExpoPushTokenAsync: () => Promise.resolve({ data: phone.token }),
  unregisterForNotificationsAsync: () => Promise.resolve(void (phone.token = null)),
  getLastNotificationResponse: () => phone.lastTap,
  clearLastNotificationResponse: () => void (phone.lastTap = null),
  addNotificationResponseReceivedListener: (listener: (tap: Tap) => void) => {
    phone.tapListeners.add(listener);
    return { remove: () => phone.tapListeners.delete(listener) };
  },
};
