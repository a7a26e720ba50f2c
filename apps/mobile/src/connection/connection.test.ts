import { expect, test } from '@jest/globals';
import { ADDRESS } from '../testing/service.ts';
import { newService } from '../testing/user.tsx';
import { Connection, type ConnectionState } from './connection.ts';

test('a sign-in that has ended cannot use the key of the next', async () => {
  newService();
  const states: ConnectionState[] = [];
  const signIn = () =>
    Connection.signIn(ADDRESS, { apiKey: 'read-key' }, (state) => states.push(state));
  await signIn();
  const first = states[0] as Connection;
  await first.signOut();
  await signIn();

  await expect(first.client.me()).rejects.toThrow('You have been signed out.');
  await expect((states.at(-1) as Connection).client.me()).resolves.toMatchObject({ scope: 'read' });
});
