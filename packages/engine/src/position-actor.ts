import { Actor, messageOf, MINUTE_MS, type EpochMs, type Position } from '@stalkmarket/core';
import type { Fault } from '@stalkmarket/store';
import type { OperatorFunction } from 'rxjs';
import type { EngineDeps } from './deps.ts';
import type { Lane } from './lane.ts';
import type { Ledger } from './ledger.ts';
import type { Change, CommandMessage, PositionMessage, Surroundings } from './position/messages.ts';
import { runPosition } from './position/run-position.ts';

const HEALTHY_AFTER_MS = MINUTE_MS;

export interface ActorContext extends Pick<EngineDeps, 'store' | 'clock' | 'log'> {
  readonly ledger: Ledger;
  readonly surroundings: Surroundings;
  laneOf(symbol: string): Lane | undefined;
}

/** One position's supervised actor. After a crash it starts again from its last journalled state. */
export class PositionActor {
  readonly #context: ActorContext;
  readonly #actor = new Actor<PositionMessage, Change>(this);
  #reply: Change | 'awaited' | null = null;

  /** The last state that the actor emitted. */
  position: Position;
  crashedAt: EpochMs | null = null;

  constructor(position: Position, context: ActorContext) {
    this.position = position;
    this.#context = context;
  }

  send(message: Exclude<PositionMessage, CommandMessage>): void {
    this.#actor.send(message);
  }

  /** The caller stores the change, and calls `restore` if it cannot. */
  ask(message: CommandMessage): Change {
    this.#reply = 'awaited';
    this.#actor.send(message);
    const reply = this.#reply as Change | 'awaited';
    this.#reply = null;
    if (reply === 'awaited') throw new Error(`The actor of ${this.position.symbol} crashed`);
    if (reply.refusal) throw reply.refusal;
    return reply;
  }

  restore(position: Position): void {
    this.#actor.stop();
    this.position = position;
    this.#lane?.calm.clear();
  }

  checkHealth(): void {
    const { clock, store } = this.#context;
    if (this.crashedAt === null || clock.now() - this.crashedAt < HEALTHY_AFTER_MS) return;
    this.crashedAt = null;
    store.faults.clear(this.#fault(), `${this.position.symbol} is being watched normally again.`);
  }

  start(): OperatorFunction<PositionMessage, Change> {
    return runPosition(this.position, this.#context.surroundings);
  }

  onOutput(change: Change): void {
    this.position = change.position;
    if (change.isNewHighOnly) {
      this.#context.ledger.recordNewHigh(this);
      return;
    }
    this.#lane?.calm.clear();
    if (this.#reply) this.#reply = change;
    else this.#context.ledger.record(change, this.#lane?.mark() ?? null);
  }

  onCrash(error: unknown): void {
    const { clock, store, log } = this.#context;
    const { id, symbol } = this.position;
    if (this.crashedAt === null) log.error('A position crashed', { id, symbol, error });
    this.crashedAt = clock.now();
    this.#lane?.calm.clear();
    store.faults.raise(
      this.#fault(),
      `Watching ${symbol} failed (${messageOf(error)}) and was restarted with its stop as it was. ` +
        'This is a bug: keep an eye on the share until you hear that it is normal again.',
    );
  }

  get #lane(): Lane | undefined {
    return this.#context.laneOf(this.position.symbol);
  }

  #fault(): Fault {
    return { key: `position:${this.position.id}`, user: this.position.user };
  }
}
