export { Executor } from './executor.ts';
export { isLive, OrderSettingsSchema, type OrderSettings } from './settings.ts';
