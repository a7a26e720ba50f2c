// Expo sends no pushes to a browser.
import type * as Device from './device.ts';

export const deviceToken: typeof Device.deviceToken = () =>
  Promise.resolve({ obstacle: 'browser' });

export const giveUpDeviceToken: typeof Device.giveUpDeviceToken = () => Promise.resolve();

export const onPushTapped: typeof Device.onPushTapped = () => () => undefined;
