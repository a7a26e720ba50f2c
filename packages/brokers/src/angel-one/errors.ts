import { BrokerError, type BrokerFailure } from '@stalkmarket/core';
import { authorisationRefusal, quotable, staticIpRefusal } from '../shared/failures.ts';
import { LABEL, type AngelOneAccount } from './account.ts';
import type { Endpoint } from './endpoints.ts';
import type { Envelope } from './envelope.ts';

export const CONSENT_REMEDY =
  'To allow sales of shares under surveillance, set surveillance_consent to true on the account and restart.';
export const PLAIN_THROTTLE = /exceeding access rate/i;
const THROTTLE = /exceeding access rate|too many requests/i;
const DOUBTFUL = /timed? ?out/i;
const BAD_API_KEY = 'AG8004';

type Rule = readonly [sign: RegExp, kind: BrokerFailure, remedy?: string];

/** AB1004, AB1007, AB2000 and AB2001 are missing on purpose: they say only that something failed. */
// prettier-ignore
const BY_CODE: readonly Rule[] = [
  [/AG800[123]|AB805[01]|AB101[01]/, 'login', 'It needs a new login.'],
  [/AG8004/, 'login', 'Check api_key, and that its app is active at smartapi.angelone.in.'],
  [/AG7002/, 'static_ip'],
  [/AB4013/, 'authorisation'],
  [/AB4036/, 'refused', CONSENT_REMEDY],
  [/AB100[01256]|AB103[12]/, 'refused', `Check the account in the ${LABEL} app.`],
  [/AB1009|AB1018/, 'refused', `The share may have been renamed or suspended: look it up in the ${LABEL} app.`],
  [/AB1008|AB101[23]|AB4008|AB2002/, 'refused', `See the order book in the ${LABEL} app.`],
];

/** For a rejected order, which has no code, and for codes that we do not know. The first counts. */
// prettier-ignore
const BY_WORDS: readonly Rule[] = [
  [/not a registered IP|unregistered IP/i, 'static_ip'],
  [/\b(TPIN|CDSL|e-?DIS)\b/i, 'authorisation'],
  [/cautionary|surveillance/i, 'refused', CONSENT_REMEDY],
  [/circuit|price band|price protection|(daily|execution|price) range/i, 'price_band', "The price must lie within today's band."],
  [/(insufficient|no|check( T1)?) (stock )?holding|available (in (your )?holding|to sell)/i, 'no_shares', `Check the holding, and any open sell orders, in the ${LABEL} app.`],
  [/(markets?|exchange) (is |are )?closed|outside (of )?(market|trading) hours/i, 'market_closed', 'It can be sent in trading hours.'],
  [/tick size/i, 'refused', "The share's tick size has changed since this morning's list."],
  [/order is (not open|already)/i, 'refused', `See its present state in the ${LABEL} app.`],
];

/** It is `unknown` unless the reply is a refusal that we know. */
export function failureOf(
  account: AngelOneAccount,
  endpoint: Endpoint,
  reply: Envelope,
): BrokerError {
  const { httpStatus, code, text } = reply;
  const said = saidIn(reply);
  if (httpStatus === 407) {
    return new BrokerError('never_sent', 'The proxy refused its password. Check order_proxy_url.');
  }
  if (httpStatus === 429 || (httpStatus < 500 && THROTTLE.test(text))) {
    return errorOf(account, said, 'rate_limited', 'It will be tried again shortly.');
  }
  const rule = reply.isRefusal && !DOUBTFUL.test(text) ? ruleFor(code, text) : undefined;
  if (rule) {
    // An order can be refused for the key while reads work, and then no login would help.
    const isKeyForOrders = code === BAD_API_KEY && endpoint.limit === 'orders';
    return errorOf(account, said, isKeyForOrders ? 'refused' : rule[1], rule[2]);
  }
  if (httpStatus === 401) return errorOf(account, said, 'login', 'It needs a new login.');
  return new BrokerError('unknown', `${LABEL} gave no clear answer: ${said}`);
}

/** Why an order that is in the book was rejected. */
export function rejectionOf(account: AngelOneAccount, words: string): BrokerError {
  const text = quotable(words) || 'Rejected, with no reason given.';
  const [, kind = 'refused', remedy = `See the order in the ${LABEL} app.`] =
    ruleFor('', text) ?? [];
  return errorOf(account, text, kind, remedy);
}

export function saidIn({ code, text }: Envelope): string {
  return code ? `${text.replace(/\.$/, '')} (${code}).` : text;
}

function ruleFor(code: string, text: string): Rule | undefined {
  return BY_CODE.find(([sign]) => sign.test(code)) ?? BY_WORDS.find(([sign]) => sign.test(text));
}

function errorOf(
  account: AngelOneAccount,
  said: string,
  kind: BrokerFailure,
  remedy = '',
): BrokerError {
  if (kind === 'static_ip') return staticIpRefusal(LABEL, account, said);
  if (kind === 'authorisation') return authorisationRefusal(LABEL, said);
  return new BrokerError(kind, `${LABEL} says: ${said} ${remedy}`);
}
