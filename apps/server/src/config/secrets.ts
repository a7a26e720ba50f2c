import { secretsOf as secretsOfAccount } from '@stalkmarket/brokers';
import { secretsOf as secretsOfChannels } from '@stalkmarket/notify';
import { isSecretName, MASK } from '../logging/masker.ts';
import type { Config } from './schema.ts';

/** Whoever knows this address can use it, so all but its host is secret. */
const SECRET_ADDRESS = 'dead_man_url';

/** For the log to hide. */
export function secretsOf(config: Config): string[] {
  const found = [...config.accounts.flatMap(secretsOfAccount), ...secretsOfChannels(config)];
  JSON.stringify(config, (key, value: unknown) => {
    if (typeof value === 'string') found.push(...secretsIn(key, value));
    return value;
  });
  return [...new Set(found)];
}

export function maskedConfig(config: Config): Record<string, unknown> {
  const secrets = new Set(secretsOf(config));
  const masked = JSON.stringify(config, (key, value: unknown) => {
    if (typeof value !== 'string') return value;
    if (secrets.has(value)) return MASK;
    return secretsIn(key, value).reduce((text, secret) => text.replaceAll(secret, MASK), value);
  });
  return JSON.parse(masked) as Record<string, unknown>;
}

function secretsIn(key: string, value: string): string[] {
  if (isSecretName(key)) return [value];
  const [, password, rest = ''] =
    /^\w+:\/\/(?:(?:[^/:]*:)?([^/]*)@)?[^/?]*\/?(.*)$/.exec(value) ?? [];
  const secretPart = key === SECRET_ADDRESS ? rest : /\?(.*)/.exec(rest)?.[1];
  return [password, secretPart].filter((secret): secret is string => Boolean(secret));
}
