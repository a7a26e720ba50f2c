import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { messageOf, Refusal } from '@stalkmarket/core';
import { decodeText } from '@stalkmarket/files/text';
import { loadConfig, type Config } from '../config/index.ts';

export const DEFAULT_CONFIG = join('config', 'app.json');

export function secretsFileOf(configFile: string): string {
  return join(dirname(configFile), '.env');
}

/** The `.env` beside the config, however it was saved. Empty if there is none. */
export function readSecrets(configFile: string): string {
  const file = secretsFileOf(configFile);
  try {
    return existsSync(file) ? decodeText(readFileSync(file)) : '';
  } catch (error) {
    throw new Refusal(
      'invalid',
      `${file} cannot be read (${messageOf(error)}). It must belong to the user who runs StalkMarket.`,
    );
  }
}

/** Loads the config, once its `.env` has filled in the variables that are not set already. */
export function loadConfigAndSecrets(file: string): Promise<Config> {
  for (const [name, value] of Object.entries(parseEnv(readSecrets(file))))
    process.env[name] ??= value;
  return loadConfig(file, process.env);
}
