import { stopRequested } from '../lifetime.ts';
import type { ListenOptions } from './listening.ts';

export interface DemoOptions extends ListenOptions {
  readonly replay?: string;
  readonly speed?: string;
  readonly trail?: string;
  readonly symbol?: string;
  readonly dateOrder?: string;
  readonly decimal?: string;
  readonly dataDir?: string;
}

/** `stalkmarket demo` */
export async function demo(options: DemoOptions): Promise<void> {
  const stopping = stopRequested();
  if (options.replay === undefined) {
    await (await import('../demo/sample-day.ts')).playSampleDay(options, stopping);
  } else {
    await (await import('../demo/replay.ts')).replay(options.replay, options, stopping);
  }
}
