import { fileURLToPath } from 'node:url';

export const BIN =
  process.env.STALKMARKET_COMMAND ??
  fileURLToPath(new URL('../../dist/stalkmarket.js', import.meta.url));
export const BASELINE = fileURLToPath(new URL('baseline.mjs', import.meta.url));

export function percentile(values, pct) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * pct) / 100) - 1];
}

function figure([value, unit]) {
  const number = value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
  return unit.startsWith('%') ? number + unit : `${number} ${unit}`;
}

/** A row is a name, our figure, its baseline, the aim, and whether that was met. */
export function tableRow([name, ours, baseline, aim = '', isMet]) {
  const verdict = aim && `${aim}: ${isMet ? 'met' : '**missed**'}`;
  return `| ${name} | ${figure(ours)} | ${baseline ? figure(baseline) : ''} | ${verdict} |`;
}
