import { Actor, messageOf, type Exit, type ExitObstacle, type OrderPort } from '@stalkmarket/core';
import { DiskError } from '@stalkmarket/store';
import { throttle, type MonoTypeOperatorFunction } from 'rxjs';
import type { AccountDeps } from '../deps.ts';
import type { Desk } from '../desk.ts';
import { ExitRun } from './exit-run.ts';
import { follow } from './follow.ts';
import { send } from './send.ts';
import { liveOrders, moved } from './transitions.ts';

const WAKE = 'wake';
const DISK_RETRY_MS = 10_000;

/**
 * One exit's supervised actor. Each time it is woken it looks at the stored exit and the world, and
 * takes the next step, so it carries on from wherever a crash or a power cut left it.
 */
export class ExitActor {
  readonly #deps: AccountDeps;
  readonly #desk: Desk;
  readonly #orders: OrderPort;
  readonly #actor = new Actor<typeof WAKE, typeof WAKE>(this);
  #run: ExitRun;

  constructor(exit: Exit, deps: AccountDeps, desk: Desk, orders: OrderPort) {
    this.#deps = deps;
    this.#desk = desk;
    this.#orders = orders;
    this.#run = new ExitRun(exit, deps, desk);
  }

  get exit(): Exit {
    return this.#run.exit;
  }

  wake(): void {
    this.#actor.send(WAKE);
  }

  /** What was in the way may be mended, so there is no need to sit out the pause. */
  hurry(): void {
    this.#run.notBefore = 0;
    this.wake();
  }

  /** The owner's "sell" or "retry". */
  insist(waives: readonly ExitObstacle[]): void {
    const run = this.#run;
    const { exit, now } = run;
    const { positions, exits } = this.#deps;
    const asked = exit.status === 'asking' ? exit.obstacle : null;
    const waived = [...new Set([...exit.waived, ...waives, ...(asked ? [asked] : [])])];
    const price = positions.freshPrice(exit.symbol) ?? positions.lastPrice(exit.symbol)?.pricePaise;
    const next = {
      ...exit,
      waived,
      cancelAsked: false,
      referencePaise: price ?? exit.referencePaise,
    };
    const hasOrder = liveOrders(exit).length > 0;
    if (asked === 'unknown_outcome' && hasOrder) {
      // The order book is read once more before the missing order is given up.
      exits.save(next);
      run.isResendOrdered = true;
      run.bookNumber = this.#desk.book.begun;
    } else if (asked) {
      exits.save({
        ...moved(next, hasOrder ? 'working' : 'pending', 'The owner said to sell.', now),
        told: null,
      });
    } else exits.save({ ...exit, waived, cancelAsked: false, told: hasOrder ? exit.told : null });
    run.setbacks = 0;
    this.hurry();
  }

  stop(): void {
    this.#actor.stop();
  }

  /** Wakes that come during a step are folded into one more step after it. */
  start(): MonoTypeOperatorFunction<typeof WAKE> {
    return throttle(() => this.#step(), { leading: true, trailing: true });
  }

  onOutput(): void {
    // An exit speaks through the journal.
  }

  onCrash(error: unknown): void {
    const { log, store } = this.#deps;
    const { exit } = this;
    log.error('An exit crashed', { id: exit.id, symbol: exit.symbol, error });
    this.#run = new ExitRun(exit, this.#deps, this.#desk);
    store.faults.raise(
      { key: `exit:${exit.id}`, user: exit.user },
      `The sale of ${exit.symbol} failed (${messageOf(error)}) and was restarted from its stored ` +
        'state. This is a bug: check the order at your broker.',
    );
  }

  async #step(): Promise<void> {
    const run = this.#run;
    // Steps never run inside the transaction or the announcement that woke them.
    await Promise.resolve();
    try {
      run.saveWhatIsKept();
      if (liveOrders(run.exit).length > 0) await follow(run, this.#orders);
      if (liveOrders(run.exit).length === 0) await send(run, this.#orders);
    } catch (error) {
      // Nothing is sent that could not be stored first.
      if (!(error instanceof DiskError)) throw error;
      run.notBefore = run.now + DISK_RETRY_MS;
    }
  }
}
