/**
 * Angel One's SmartAPI over the simulated exchange, for tests. It shares no code with the client.
 *
 * @example
 * const { exchange, angel, account, internet } = setUpAngelOne({ clock, holdings: { INFY: 10 } });
 * const config = { name: 'prices', ...angelOneConfig(account) };
 *
 * account.expireToken();
 * angel.underSurveillance.add('INFY');
 * angel.faults.next(ANGEL_ONE_CALLS.place, { type: 'reply', when: 'after', reply: angelOneReplies.throttled });
 * angel.sockets.setHealth('heartbeats_only');
 *
 * @module
 */
export type * from './account.ts';
export * from './angel-one-server.ts';
export { angelOneReplies } from './replies.ts';
export { ANGEL_ONE_CALLS } from './routes.ts';
export { angelOneToken } from './scrips.ts';
export * from './set-up.ts';
