import { AccountSchema } from '@stalkmarket/brokers';
import { createClock, parseInput, silentLog, type CalendarData, type Log } from '@stalkmarket/core';
import { Notifier, NotifyConfigEntries } from '@stalkmarket/notify';
import { OrderSettingsSchema } from '@stalkmarket/orders';
import type {
  MemoryInternet,
  MemoryNetwork,
  SeededRandom,
  VirtualTime,
} from '@stalkmarket/simulator';
import { openStore } from '@stalkmarket/store';
import * as v from 'valibot';
import { assemble } from '../assemble.ts';
import type { Context } from '../context.ts';
import { Portfolio } from '../portfolio.ts';
import { keepHolidaysFresh } from '../watch/holidays.ts';
import { startWatchdog } from '../watch/watchdog.ts';

/** Sections of the config, as a user would write them. */
export interface MachineConfig {
  readonly accounts: readonly unknown[];
  readonly orders: v.InferInput<typeof OrderSettingsSchema>;
  readonly notify?: unknown;
  readonly calendar?: CalendarData;
  readonly holidaysUrl?: string;
  readonly ipEchoUrl?: string;
}

export interface World {
  readonly time: VirtualTime;
  readonly internet: MemoryInternet;
  readonly random: SeededRandom;
  readonly dataDir: string;
}

/** One life of the service, from power on to power off, on virtual time. */
export class Machine {
  /** How far this machine's clock is ahead of the true time. */
  clockErrorMs = 0;
  isOn = true;
  /** What was logged as an error, which in a test is nearly always a bug. */
  readonly errors: string[] = [];
  readonly network: MemoryNetwork;
  context!: Context;
  portfolio!: Portfolio;
  readonly #undos: (() => unknown)[] = [];

  private constructor(network: MemoryNetwork) {
    this.network = network;
  }

  /** `prepare` sees the machine before any part of it has started. */
  static async start(
    world: World,
    config: MachineConfig,
    prepare?: (machine: Machine) => void,
  ): Promise<Machine> {
    const { time, internet, random, dataDir } = world;
    const machine = new Machine(internet.connect());
    const { network } = machine;
    const clock = createClock(
      () => time.clock.now() + machine.clockErrorMs,
      (work, delayMs) => time.startTimer(() => machine.isOn && work(), delayMs),
    );
    const log: Log = {
      ...silentLog,
      error: (message, fields) => {
        const cause = fields?.['error'];
        if (machine.isOn)
          machine.errors.push(`${message}: ${cause instanceof Error ? (cause.stack ?? '') : ''}`);
      },
    };
    const store = openStore({
      dataDir,
      clock,
      randomBelow: (limit) => random.between(0, limit - 1),
    });
    const notifyConfig = parseInput(v.object(NotifyConfigEntries), config.notify ?? {});
    const notifier = new Notifier({ store, clock, network, log, config: notifyConfig });
    machine.context = await assemble({
      ...{ version: 'test', store, clock, network, log, notifier },
      accounts: parseInput(v.array(AccountSchema), config.accounts),
      orders: parseInput(OrderSettingsSchema, config.orders),
      calendar: config.calendar,
      ipEchoUrl: config.ipEchoUrl,
    });
    machine.portfolio = new Portfolio(machine.context);
    prepare?.(machine);
    machine.#startParts(config);
    return machine;
  }

  /** With real SQLite errors. */
  setDiskFailing(isFailing: boolean): void {
    this.context.store.db.$client.pragma(`query_only = ${String(isFailing || !this.isOn)}`);
  }

  /** From this instant nothing is stored, nothing is sent and no timer fires. */
  cutPower(): void {
    if (!this.isOn) return;
    this.isOn = false;
    this.network.cutPower();
    this.setDiskFailing(true);
  }

  /** Stops the parts in order, as on SIGTERM. */
  stop(): void {
    if (this.isOn) for (const undo of this.#undos.reverse()) undo();
    this.cutPower();
  }

  #startParts({ holidaysUrl }: MachineConfig): void {
    const { notifier, brokers, instruments, executor, engine } = this.context;
    this.#undos.push(() => brokers.forEach((broker) => broker.stop()));
    for (const part of [notifier, instruments, executor, engine]) {
      part.start();
      this.#undos.push(() => part.stop());
    }
    const watches = startWatchdog(this.context, this.portfolio);
    watches.add(keepHolidaysFresh(this.context, holidaysUrl ?? null));
    this.#undos.push(() => watches.unsubscribe());
  }
}
