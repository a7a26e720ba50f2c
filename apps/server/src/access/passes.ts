import { MINUTE_MS, Refusal, SECOND_MS, toIso, type Clock } from '@stalkmarket/core';
import type { Caller } from './caller.ts';
import { ExpiringMap } from './expiring-map.ts';
import { hashOf, newSecret } from './secrets.ts';

const CODE_LIFE_MS = 60 * MINUTE_MS;
const TICKET_LIFE_MS = 30 * SECOND_MS;
const MAX_OUTSTANDING = 1000;

/** Secrets that travel in an address, and so are good once and briefly. They are never stored. */
export class Passes {
  readonly #clock: Clock;
  readonly #codes: ExpiringMap<string>;
  readonly #tickets: ExpiringMap<Caller>;
  /** By user. */
  readonly #reusableCodes = new Map<string, string>();

  constructor(clock: Clock) {
    this.#clock = clock;
    this.#codes = new ExpiringMap(clock, { lifeMs: CODE_LIFE_MS, maxSize: MAX_OUTSTANDING });
    this.#tickets = new ExpiringMap(clock, { lifeMs: TICKET_LIFE_MS, maxSize: MAX_OUTSTANDING });
  }

  /** A reusable code lasts until the service stops. It is meant for the demo alone. */
  signInCode(user: string, { reusable = false } = {}): string {
    const code = (reusable ? this.#reusableCodes.get(user) : null) ?? newSecret('smc');
    if (reusable) this.#reusableCodes.set(user, code);
    else this.#codes.set(hashOf(code), user);
    return code;
  }

  userOfCode(code: string): string {
    const hash = hashOf(code);
    const user =
      this.#codes.take(hash) ??
      [...this.#reusableCodes].find(([, one]) => hashOf(one) === hash)?.[0];
    if (user === undefined)
      throw new Refusal('unauthenticated', 'This sign-in link is used or too old.');
    return user;
  }

  tailTicket(caller: Caller): { ticket: string; expires_at: string } {
    const ticket = newSecret('smt');
    this.#tickets.set(hashOf(ticket), caller);
    return { ticket, expires_at: toIso(this.#clock.now() + TICKET_LIFE_MS) };
  }

  callerOfTicket(ticket: string): Caller {
    const caller = this.#tickets.take(hashOf(ticket));
    if (!caller?.isLive()) throw new Refusal('unauthenticated', 'This ticket is used or too old.');
    return caller;
  }
}
