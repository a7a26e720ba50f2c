export type { ExitQuery } from './exits.ts';
export type { Fault } from './faults.ts';
export { lockDataFolder } from './folder-lock.ts';
export type { EventQuery, Subscriber } from './journal.ts';
export type { Memo } from './memos.ts';
export type { PricePoint, StoredCandles } from './prices.ts';
export { ID_LENGTH, openStore, type Store, type StoreOptions } from './store.ts';
export { DiskError } from './transactions.ts';
export type { User, UserSettings } from './users.ts';
