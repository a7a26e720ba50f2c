import { hash, randomBytes } from 'node:crypto';

/** API key, access token, refresh token, sign-in code, tail ticket. The log masks by these. */
type Prefix = 'smk' | 'sma' | 'smr' | 'smc' | 'smt';

/** 256 random bits. A token names its sign-in by `id`. */
export function newSecret(prefix: Prefix, id = ''): string {
  return `${prefix}_${id}${randomBytes(32).toString('base64url')}`;
}

/**
 * Random secrets cannot be guessed, so a fast hash will do. Comparing hashes also means that the
 * time a comparison takes says nothing about the secret.
 */
export function hashOf(secret: string): string {
  return hash('sha256', secret, 'base64url');
}
