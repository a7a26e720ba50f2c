/**
 * Groww's Trade API over the simulated exchange, for tests. It shares no code with the client.
 *
 * @example
 * const { exchange, groww, account, internet } = setUpGroww({ clock, holdings: { INFY: 10 } });
 * const config = { name: 'main', ...growwConfig(account) };
 *
 * account.settings.needsDailyApproval = true;
 * account.approve();
 * groww.faults.next(GROWW_CALLS.place, { type: 'drop', when: 'after' });
 * groww.quirks.unpriced.add('TCS');
 *
 * @module
 */
export type * from './account.ts';
export * from './groww-server.ts';
export { growwErrorReply } from './replies.ts';
export { GROWW_CALLS } from './routes.ts';
export * from './set-up.ts';
