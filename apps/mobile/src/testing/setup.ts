import { beforeEach, jest } from '@jest/globals';
import { configure } from '@testing-library/react-native';
import type * as Phone from './phone.ts';
import { newPhone, phone } from './phone.ts';

jest.mock('expo-secure-store', () => jest.requireActual<typeof Phone>('./phone.ts').secureStore);
jest.mock('expo-notifications', () => ({
  ...jest.requireActual<object>('expo-notifications/build/NotificationChannelManager.types'),
  ...jest.requireActual<typeof Phone>('./phone.ts').notifications,
}));
jest.mock('expo-constants', () => ({ expoConfig: { extra: { eas: { projectId: 'project' } } } }));
jest.mock(
  'react-native-safe-area-context',
  () =>
    jest.requireActual<{ default: unknown }>('react-native-safe-area-context/jest/mock').default,
);

// Waiting for something to appear moves these timers on, so the deadline costs no real time.
jest.useFakeTimers();
configure({ asyncUtilTimeout: 20_000 });

beforeEach(() => {
  Object.assign(phone, newPhone());
});
