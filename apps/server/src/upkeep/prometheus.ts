// Prometheus's text format, written out here because the usual client costs 11 MB of memory.

/** What follows the metric's name on its line (a suffix, labels, or nothing), and the value. */
export type Sample = readonly [rest: string, value: number];

export interface Metric {
  readonly name: string;
  readonly type: 'counter' | 'gauge' | 'histogram';
  readonly help: string;
  /** Null while it is not known. */
  readonly value: number | null | readonly Sample[];
}

/** Label values are the code's own words, never a user's, so they need no escaping. */
export function byLabel(label: string, values: Iterable<readonly [string, number]>): Sample[] {
  return Array.from(values, ([text, value]) => [`{${label}="${text}"}`, value]);
}

export function prometheusText(metrics: readonly Metric[]): string {
  const lines = metrics.flatMap(({ name, type, help, value }) => {
    const samples = typeof value === 'number' ? [['', value] as const] : (value ?? []);
    return [
      `# HELP ${name} ${help}`,
      `# TYPE ${name} ${type}`,
      ...samples.map(([rest, number]) => `${name}${rest} ${number}`),
    ];
  });
  return `${lines.join('\n')}\n`;
}

export class Histogram {
  readonly #buckets: { readonly upTo: number; count: number }[];
  #sum = 0;
  #count = 0;

  constructor(bounds: readonly number[]) {
    this.#buckets = bounds.map((upTo) => ({ upTo, count: 0 }));
  }

  observe(value: number): void {
    for (const bucket of this.#buckets) if (value <= bucket.upTo) bucket.count++;
    this.#sum += value;
    this.#count++;
  }

  samples(): Sample[] {
    return [
      ...this.#buckets.map(({ upTo, count }): Sample => [`_bucket{le="${upTo}"}`, count]),
      ['_bucket{le="+Inf"}', this.#count],
      ['_sum', this.#sum],
      ['_count', this.#count],
    ];
  }
}
