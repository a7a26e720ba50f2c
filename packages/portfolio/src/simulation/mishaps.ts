import { HOUR_MS, MINUTE_MS, SECOND_MS, type EpochMs } from '@stalkmarket/core';
import {
  htmlReply,
  type Fault,
  type SeededRandom,
  type ServerRequest,
} from '@stalkmarket/simulator';
import type { Machine } from '../testing/machine.ts';
import type { Rig } from '../testing/rig.ts';

/** Everything that goes wrong with the machine, the line and the broker. */
export class Mishaps {
  readonly #random: SeededRandom;
  /** Each seed has its own mix, since faults that all come at once hide one another. */
  readonly #odds: Record<'write' | 'read' | 'power' | 'disk' | 'other', number>;
  #rig!: Rig;
  #powerBackAt: EpochMs = 0;
  #diskBackAt: EpochMs | null = null;
  #lineBackAt: EpochMs | null = null;

  isCalm = true;
  readonly counts = { powerCuts: 0, diskFaults: 0, brokerFaults: 0, expiredTokens: 0 };

  constructor(random: SeededRandom) {
    this.#random = random;
    this.#odds = {
      write: random.pick([0, 0.2, 0.5]),
      read: random.pick([0, 0.03, 0.2]),
      power: random.pick([0, 0.05, 0.15]),
      disk: random.pick([0, 0, 0.05]),
      other: random.pick([0, 0.003, 0.01]),
    };
  }

  attachTo(rig: Rig): void {
    this.#rig = rig;
    rig.kite.faults.choose((request) => (this.isCalm ? null : this.#faultFor(request)));
    rig.kite.sockets.orderUpdateCopies = () => (this.isCalm ? 1 : this.#random.between(0, 2));
  }

  /** Lets the power and the disk fail just before or just after any commit. */
  readonly prepare = (machine: Machine): void => {
    const { transactions, db } = machine.context.store;
    const run = transactions.run.bind(transactions);
    transactions.run = (work) => {
      if (db.$client.inTransaction) return run(work);
      this.#strikeMachine(machine);
      return run(() => {
        transactions.afterCommit(() => this.#strikeMachine(machine));
        return work();
      });
    };
  };

  /** Mends what is due to be mended, and now and then breaks something else. */
  async step(): Promise<void> {
    const rig = this.#rig;
    const random = this.#random;
    const now = rig.time.clock.now();
    const isDue = (at: EpochMs | null): boolean => at !== null && (this.isCalm || now >= at);
    if (!rig.machine.isOn && isDue(this.#powerBackAt)) await rig.powerOn();
    if (!rig.machine.isOn) return;
    if (isDue(this.#diskBackAt)) {
      this.#diskBackAt = null;
      rig.machine.setDiskFailing(false);
    }
    if (isDue(this.#lineBackAt)) {
      this.#lineBackAt = null;
      rig.machine.network.isOnline = true;
    }
    if (this.isCalm || !random.chance(this.#odds.other * 5)) return;
    random.pick([
      () => rig.kite.sockets.cut(),
      () => rig.kite.sockets.setHealth(random.pick(['silent', 'heartbeats_only'])),
      () => {
        this.counts.expiredTokens++;
        rig.account.expireToken();
      },
      () => {
        rig.machine.network.isOnline = false;
        this.#lineBackAt = now + random.between(5, 300) * SECOND_MS;
      },
      () => this.#cutPower(rig.machine),
    ])();
  }

  /** Mostly while a sale or a backstop is under way, which is when it matters. */
  #strikeMachine(machine: Machine): void {
    if (this.isCalm || !machine.isOn) return;
    const { engine, executor } = machine.context;
    const isDelicate = engine.all().some((position) => {
      const exit = executor.exitOf(position.id);
      return exit ? exit.status !== 'asking' : executor.backstopOf(position)?.gttId === null;
    });
    const weight = isDelicate ? 1 : 0.01;
    if (this.#random.chance(this.#odds.power * weight)) this.#cutPower(machine);
    else if (this.#diskBackAt === null && this.#random.chance(this.#odds.disk * weight)) {
      this.counts.diskFaults++;
      this.#diskBackAt = this.#rig.time.clock.now() + this.#random.between(1, 120) * SECOND_MS;
      machine.setDiskFailing(true);
    }
  }

  #cutPower(machine: Machine): void {
    if (!machine.isOn) return;
    this.counts.powerCuts++;
    const offMs = this.#random.chance(0.03)
      ? 8 * HOUR_MS
      : this.#random.pick([0, 5000, 30_000, 10 * MINUTE_MS]);
    this.#powerBackAt = this.#rig.time.clock.now() + offMs;
    machine.cutPower();
  }

  #faultFor({ method, path }: ServerRequest): Fault | null {
    const random = this.#random;
    if (path.startsWith('/session')) return null;
    const isWrite = method !== 'GET' && method !== 'WS';
    if (isWrite && random.chance(this.#odds.power)) this.#cutPower(this.#rig.machine);
    if (!random.chance(isWrite ? this.#odds.write : this.#odds.read)) return null;
    this.counts.brokerFaults++;
    const when = random.pick(['before', 'after', 'after'] as const);
    const appearsAfterMs = random.pick([1, 8, 83]) * SECOND_MS;
    const anywhere: Fault[] = [
      { type: 'refuse' },
      { type: 'drop', when },
      { type: 'hang', when },
      { type: 'reply', when, reply: htmlReply(502, 'Bad Gateway') },
      { type: 'late', when, delayMs: random.between(1, 20) * SECOND_MS },
    ];
    const onPlacing: Fault[] = [
      { type: 'order_timed_out', appearsAfterMs },
      { type: 'slow_order', appearsAfterMs },
      { type: 'drop', when: 'after', appearsAfterMs },
      { type: 'order_rejected', text: 'RMS: rejected' },
    ];
    if (method === 'POST' && path.startsWith('/orders'))
      return random.pick([...anywhere, ...onPlacing]);
    return random.pick(
      path === '/portfolio/holdings' ? [...anywhere, { type: 'empty_holdings' }] : anywhere,
    );
  }
}
