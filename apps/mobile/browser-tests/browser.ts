import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Page } from 'playwright-core';

const { CHROMIUM_PATH, PATH = '', SCREENSHOTS } = process.env;

export interface Phone {
  readonly page: Page;
  /** Console errors, uncaught exceptions, and requests to anywhere but the given origins. */
  readonly problems: string[];
  close(): Promise<void>;
}

export async function openPhone(origins: readonly string[]): Promise<Phone> {
  const onPath = PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = CHROMIUM_PATH ?? onPath.find((file) => existsSync(file));
  assert(executablePath, 'Install chromium, or set CHROMIUM_PATH.');
  const browser = await chromium.launch({
    executablePath,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({
    viewport: { width: 375, height: 812 },
    deviceScaleFactor: 2,
    // Market time must not follow the phone's.
    timezoneId: 'America/New_York',
  });
  page.setDefaultTimeout(60_000);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (line) => {
    if (line.type() === 'error') problems.push(line.text());
  });
  page.on('request', (request) => {
    if (!origins.includes(new URL(request.url()).origin))
      problems.push(`Asked for ${request.url()}`);
  });
  return { page, problems, close: () => browser.close() };
}

/** Checks what is on show against WCAG 2.2 AA, light and dark, and saves pictures if asked to. */
export async function inspect(page: Page, name: string): Promise<void> {
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.waitForFunction((isDark) => {
      const shades = [...document.querySelectorAll('#root div')].map(
        (box) => getComputedStyle(box).backgroundColor,
      );
      const red = shades.find((shade) => shade.startsWith('rgb('))?.slice(4) ?? '';
      return parseInt(red) < 128 === isDark;
    }, colorScheme === 'dark');
    if (SCREENSHOTS)
      await page.screenshot({ path: join(SCREENSHOTS, `${name}-${colorScheme}.png`) });
    const violations = await page.evaluate(async () => {
      const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
      const found = await (globalThis as unknown as { axe: typeof axe }).axe.run({ runOnly });
      return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    });
    assert.deepEqual(violations, [], `${name}, ${colorScheme}`);
  }
}
