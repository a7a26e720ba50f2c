import type { EpochMs } from '@stalkmarket/core';
import type { AccountDeps } from '../deps.ts';
import type { HoldingsKeeper } from '../holdings/holdings-keeper.ts';
import type { BackstopRecords } from './records.ts';
import { isHarmful, wantedFor } from './terms.ts';

const TELL_AFTER_MS = 15_000;

/** Tells the owner of a GTT that should be gone or smaller and, for whatever reason, is not. */
export class OverstayWatch {
  readonly #deps: AccountDeps;
  #since: EpochMs | null = null;

  constructor(deps: AccountDeps) {
    this.#deps = deps;
  }

  look(records: BackstopRecords, holdings: HoldingsKeeper): void {
    const { store, broker, positions, clock } = this.#deps;
    const fault = { key: `backstop-overstays:${broker.account}`, user: broker.user };
    const overstayed = records.all().filter((record) => {
      const wanted = wantedFor(this.#deps, positions.get(record.positionId), holdings);
      return wanted !== 'as_it_is' && ('whyNot' in wanted || isHarmful(record, wanted));
    });
    if (overstayed.length === 0) {
      this.#since = null;
      store.faults.clear(fault, `No unwanted backstop stands at ${broker.label} any more.`);
      return;
    }
    this.#since ??= clock.now();
    if (clock.now() - this.#since < TELL_AFTER_MS) return;
    const symbols = [...new Set(overstayed.map(({ symbol }) => symbol))].slice(0, 10).join(', ');
    const remedy = broker.session.state().loggedIn ? 'Delete' : 'Log in, or delete';
    store.faults.raise(
      fault,
      `The backstop of ${symbols} could not be cancelled or changed, and may still sell. ${remedy} the GTT in the ${broker.label} app.`,
    );
  }
}
