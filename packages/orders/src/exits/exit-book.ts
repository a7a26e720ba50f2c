import {
  eventAbout,
  paise,
  type EpochMs,
  type Exit,
  type ExitObstacle,
  type Paise,
  type Position,
  type PositionEvent,
} from '@stalkmarket/core';
import type { Store } from '@stalkmarket/store';
import { Subject, type Observable } from 'rxjs';
import { moved } from './transitions.ts';

interface Cause {
  readonly reason: Exit['reason'];
  readonly at: EpochMs;
  readonly referencePaise: Paise | null;
  readonly note: string;
}

/** The exits that have not ended, kept in step with the store. A position has at most one. */
export class ExitBook {
  readonly #store: Store;
  readonly #byPosition: Map<string, Exit>;
  readonly #opened$ = new Subject<Exit>();

  /** Each new exit, once it is committed. */
  readonly opened$: Observable<Exit> = this.#opened$.asObservable();

  constructor(store: Store) {
    this.#store = store;
    this.#byPosition = new Map(store.exits.open().map((exit) => [exit.positionId, exit]));
  }

  open(): Exit[] {
    return [...this.#byPosition.values()];
  }

  of(positionId: string): Exit | undefined {
    return this.#byPosition.get(positionId);
  }

  /** The exit as it stands now, also if it has ended since. */
  current({ id, positionId }: Pick<Exit, 'id' | 'positionId'>): Exit {
    const open = this.#byPosition.get(positionId);
    const exit = open?.id === id ? open : this.#store.exits.get(id);
    if (!exit) throw new Error(`Exit ${id} is not stored`);
    return exit;
  }

  /** A new exit, not yet saved. */
  draft(position: Position, account: string, { reason, at, referencePaise, note }: Cause): Exit {
    return {
      id: this.#store.newId(),
      positionId: position.id,
      user: position.user,
      account,
      symbol: position.symbol,
      reason,
      status: 'pending',
      obstacle: null,
      quantity: position.quantity,
      referencePaise,
      waived: [],
      told: null,
      cancelAsked: false,
      orders: [],
      verdicts: [],
      steps: [{ at, status: 'pending', note }],
      profitPaise: paise(0),
      createdAt: at,
      endedAt: null,
    };
  }

  save(exit: Exit, event?: PositionEvent): Exit {
    const { transactions, exits, journal } = this.#store;
    const before = this.#byPosition.get(exit.positionId);
    transactions.run(() => {
      exits.save(exit);
      if (event) journal.append(event);
      this.#remember(exit.positionId, exit.endedAt === null ? exit : undefined);
      transactions.onRollback(() => this.#remember(exit.positionId, before));
      if (!before && exit.endedAt === null)
        transactions.afterCommit(() => this.#opened$.next(exit));
    });
    return exit;
  }

  /** Stops the exit until its owner answers, and tells them so urgently. */
  ask(exit: Exit, obstacle: ExitObstacle, message: string, at: EpochMs): Exit {
    const facts = { orderId: exit.id, reason: obstacle, message };
    return this.save(
      { ...moved(exit, 'asking', message, at, obstacle), told: obstacle },
      eventAbout(subjectOf(exit), at, 'EXIT_ASKING', facts),
    );
  }

  #remember(positionId: string, exit: Exit | undefined): void {
    if (exit) this.#byPosition.set(positionId, exit);
    else this.#byPosition.delete(positionId);
  }
}

/** The position that an exit's events are about. */
export function subjectOf({
  positionId,
  user,
  symbol,
}: Exit): Pick<Position, 'id' | 'user' | 'symbol'> {
  return { id: positionId, user, symbol };
}
