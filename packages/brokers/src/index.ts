export { createPriceFeed } from './feed/price-feed.ts';
export { InstrumentLists } from './instrument-lists.ts';
export { AccountSchema, BROKERS, createBroker, secretsOf, type AccountConfig } from './registry.ts';
export { routeOf, type BrokerDeps, type Credential } from './shared/account.ts';
