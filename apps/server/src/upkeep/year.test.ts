import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';

const SIMULATION = fileURLToPath(new URL('testing/simulated-year.ts', import.meta.url));

test('a year of 50 positions stays under 25 MB with flat memory, and forgets no hit', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', SIMULATION]);
  const { weeks, made, kept } = JSON.parse(stdout);

  expect(made.STOP_UPDATED).toBeGreaterThan(5000);
  expect(kept.raises).toBeLessThan(made.STOP_UPDATED * 0.75);
  expect(made.STOP_HIT).toBeGreaterThan(500);
  expect(kept.hits).toBe(made.STOP_HIT);

  expect(weeks).toHaveLength(53);
  expect(Math.max(...weeks.map(({ databaseMb }) => databaseMb))).toBeLessThan(25);
  // From the second quarter on, by when the code has been compiled.
  expect(weeks.at(-1).heapMb - weeks[13].heapMb).toBeLessThan(1);
}, 600_000);
