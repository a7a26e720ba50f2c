export { loadConfig } from './load.ts';
export { parseConfig, type Env } from './parse.ts';
export { ConfigSchema, type Config } from './schema.ts';
export { maskedConfig, secretsOf } from './secrets.ts';
