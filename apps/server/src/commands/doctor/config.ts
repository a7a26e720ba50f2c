import { statSync } from 'node:fs';
import { countOf, Refusal } from '@stalkmarket/core';
import { isLive } from '@stalkmarket/orders';
import { adminKeyIn } from '../../access/keys.ts';
import type { Config } from '../../config/index.ts';
import { loadConfigAndSecrets, secretsFileOf } from '../config-file.ts';
import { verdictsOf, type Finding } from './findings.ts';

const OTHERS_MAY_READ = 0o044;

const { ok, warning, failed } = verdictsOf('Config');

export async function examineConfig(
  file: string,
): Promise<{ config: Config | null; findings: Finding[] }> {
  try {
    const config = await loadConfigAndSecrets(file);
    adminKeyIn(process.env);
    return { config, findings: [summaryOf(file, config), ...checkPrivacy(secretsFileOf(file))] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const remedy =
      error.code === 'not_found'
        ? 'Run stalkmarket init, or name the config with --config.'
        : `Correct it. A variable goes in ${secretsFileOf(file)} as NAME=value; docs/configuration.md lists every key.`;
    return { config: null, findings: [failed(error.message, remedy)] };
  }
}

function summaryOf(file: string, { accounts, orders }: Config): Finding {
  if (accounts.length === 0) {
    return failed(
      `${file} has no account, so there are no prices.`,
      'Add one under accounts, or run stalkmarket init.',
    );
  }
  const selling = isLive(orders)
    ? 'Selling is on: a hit sells.'
    : 'Selling is off: a hit only alerts.';
  return ok(`${file} is valid, with ${countOf(accounts.length, 'account')}. ${selling}`);
}

function checkPrivacy(file: string): Finding[] {
  const mode = statSync(file, { throwIfNoEntry: false })?.mode ?? 0;
  if (process.platform === 'win32' || (mode & OTHERS_MAY_READ) === 0) return [];
  return [warning(`Other users of this machine can read ${file}.`, `chmod 600 ${file}`)];
}
