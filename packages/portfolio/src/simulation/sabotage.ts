// Breaks the executor on purpose as it is loaded, to show that the simulation can fail.
import { registerHooks } from 'node:module';

interface Sabotage {
  readonly file: string;
  readonly edits: readonly (readonly [string, string])[];
}

export const SABOTAGES: Readonly<Record<string, Sabotage>> = {
  'no-tag-look-up': {
    file: '/orders/src/exits/follow.ts',
    edits: [['booked.tag === tag', 'false']],
  },
  'commit-after-sending': {
    file: '/orders/src/exits/send.ts',
    edits: [
      ["run.move('sending',", "((...intent) => (run.late = () => run.move(...intent)))('sending',"],
      ['if (orderId !== null) run.keep(', 'if (orderId !== null) run.late(), run.keep('],
      ['await onFailure(', 'if (attempt.before) run.late(); await onFailure('],
    ],
  },
};

/** Call it before the executor is imported. */
export function sabotage({ file, edits }: Sabotage): void {
  registerHooks({
    load(url, context, nextLoad) {
      const loaded = nextLoad(url, context);
      if (!url.endsWith(file)) return loaded;
      let source =
        typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
      for (const [before, after] of edits) {
        if (!source.includes(before)) throw new Error(`${file} no longer has "${before}"`);
        source = source.replace(before, after);
      }
      return { ...loaded, source };
    },
  });
}
