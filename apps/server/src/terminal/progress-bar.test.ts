import { expect, test } from '@jest/globals';
import { createClock } from '@stalkmarket/core';
import { ProgressBar } from './progress-bar.ts';

function shown(isTTY: boolean, msPerStep: number): string[] {
  const written: string[] = [];
  let now = 0;
  const clock = createClock(
    () => now,
    () => () => {},
  );
  const bar = new ProgressBar('Working', { isTTY, write: (text) => written.push(text) }, clock);
  for (let step = 1; step <= 1000; step++) {
    now += msPerStep;
    bar.update(step / 1000);
  }
  bar.finish();
  return written;
}

test('quick work shows nothing', () => expect(shown(true, 0.1)).toEqual([]));

test('a terminal gets one line, redrawn at each percent and then cleared', () => {
  const written = shown(true, 100);
  expect(written).toHaveLength(101);
  expect(written[49]).toBe(`\r\x1b[KWorking ${'█'.repeat(15)}${'░'.repeat(15)} 50%`);
  expect(written.at(-1)).toBe('\r\x1b[K');
});

test('a log gets a plain line at each quarter', () => {
  const lines = shown(false, 100).map((line) => line.replace(/[█░]+ /, ''));
  expect(lines).toEqual([25, 50, 75, 100].map((pct) => `Working ${pct}%\n`));
});
