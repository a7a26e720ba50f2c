import { createHash } from 'node:crypto';
import {
  type BrokerError,
  nextIstMoment,
  SECOND_MS,
  type EpochMs,
  type HttpResponse,
} from '@stalkmarket/core';
import * as v from 'valibot';
import { CredentialSchema } from '../shared/account.ts';
import { AwaitingOwner, type LoginPlan } from '../shared/login-plan.ts';
import type { Login } from '../shared/login-record.ts';
import { PRIORITY } from '../shared/rate-limiter.ts';
import { brokerSays } from '../shared/refusal-words.ts';
import { jsonOf } from '../shared/replies.ts';
import { TOTP_STEP_MS, totpAt } from '../shared/totp.ts';
import { LABEL, type GrowwAccount } from './account.ts';
import { PROFILE, type GrowwApi } from './api.ts';
import { failureOf, unclear } from './errors.ts';

const TOKENS_DIE_AT = '06:00';
/** A refused code proves nothing this near either end of its step, or by a clock further out. */
const CLOCKS_DIFFER_BY_MS = 3 * SECOND_MS;

const TokensSchema = v.object({ token: CredentialSchema });
export type GrowwTokens = v.InferOutput<typeof TokensSchema>;

export function growwLogin(api: GrowwApi): LoginPlan<GrowwTokens> {
  return {
    account: api.account.name,
    label: LABEL,
    tokensSchema: TokensSchema,
    credentials: credentialsOf(api.account),
    logIn: () => api.limiters.of('tokens').run(PRIORITY.exit, () => mintToken(api)),
    verify: () => api.call(PROFILE),
  };
}

function credentialsOf({ api_key, api_secret, totp_secret }: GrowwAccount): string[] {
  return [api_key, api_secret, totp_secret].filter((text) => text !== undefined);
}

async function mintToken(api: GrowwApi): Promise<Login<GrowwTokens>> {
  const { account, deps } = api;
  const request = {
    group: 'tokens',
    path: '/v1/token/api/access',
    body: proofOf(account, deps.clock.now()),
  } as const;
  const reply = await api.exchange(request, account.api_key);
  const now = deps.clock.now();
  const tokens = v.safeParse(TokensSchema, jsonOf(reply.body));
  if (reply.status !== 200 || !tokens.success) throw refusalOf(reply, account, now);
  return { tokens: tokens.output, expiresAt: nextIstMoment(now, TOKENS_DIE_AT) };
}

function proofOf({ api_secret = '', totp_secret }: GrowwAccount, now: EpochMs): object {
  if (totp_secret !== undefined) return { key_type: 'totp', totp: totpAt(totp_secret, now) };
  const timestamp = String(Math.floor(now / SECOND_MS));
  const checksum = createHash('sha256')
    .update(api_secret + timestamp)
    .digest('hex');
  return { key_type: 'approval', checksum, timestamp };
}

/** Only a refusal that nothing else explains counts against the credentials. */
function refusalOf(reply: HttpResponse, account: GrowwAccount, now: EpochMs): BrokerError {
  const failure = failureOf(reply, credentialsOf(account));
  const { status, code, text } = failure;
  if (code === null || ![400, 401, 403].includes(status)) return unclear(failure);
  if (/approv/i.test(text)) {
    return new AwaitingOwner(
      `${LABEL} says: ${text} Approve the key for today on Groww's API keys page.`,
    );
  }
  const aheadMs = now - Date.parse(reply.headers.date ?? '');
  if (Math.abs(aheadMs) > CLOCKS_DIFFER_BY_MS) {
    const seconds = Math.round(Math.abs(aheadMs) / SECOND_MS);
    return new AwaitingOwner(
      `${LABEL} refused the login, and this machine's clock is ${seconds} s out. Set the clock.`,
    );
  }
  const isNearNewCode = (now + CLOCKS_DIFFER_BY_MS) % TOTP_STEP_MS < 2 * CLOCKS_DIFFER_BY_MS;
  if (account.totp_secret !== undefined && isNearNewCode) return unclear(failure);
  const secret = account.totp_secret === undefined ? 'api_secret' : 'totp_secret';
  return brokerSays(
    LABEL,
    'login',
    text,
    `Check api_key and ${secret}, and that the key is approved for today.`,
  );
}
