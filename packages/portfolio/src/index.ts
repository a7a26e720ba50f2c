export { assemble } from './assemble.ts';
export type { Context } from './context.ts';
export { viewOfEvent } from './events.ts';
export { Portfolio } from './portfolio.ts';
export { keepHolidaysFresh } from './watch/holidays.ts';
export { startWatchdog } from './watch/watchdog.ts';
