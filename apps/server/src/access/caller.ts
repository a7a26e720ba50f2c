import { SCOPES, type Scope } from '@stalkmarket/contract';
import { ADMIN, Refusal } from '@stalkmarket/core';

/** Whoever a request's credential stands for. */
export interface Caller {
  readonly user: string;
  readonly scope: Scope;
  /** The id of the API key or the sign-in. */
  readonly id: string;
  /** False once the key is revoked or the sign-in has ended. */
  readonly isLive: () => boolean;
}

/** What a user may do when signed in. None of their keys may do more. */
export function fullScopeOf(user: string): Scope {
  return user === ADMIN ? 'admin' : 'trade';
}

/** For after a wait, in which the credential may have been taken away. @throws Refusal */
export function requireLive(caller: Caller): void {
  if (!caller.isLive())
    throw new Refusal('unauthenticated', 'The key or sign-in has been revoked.');
}

/** @throws Refusal if `needed` is beyond the caller. */
export function requireScope(caller: Caller, needed: Scope, toDo = 'This'): void {
  if (SCOPES.indexOf(caller.scope) >= SCOPES.indexOf(needed)) return;
  throw new Refusal(
    'forbidden',
    `${toDo} needs the ${needed} scope, and you have ${caller.scope}.`,
  );
}
