import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Browser, type Page } from 'playwright-core';

/** A name for loopback that Chromium treats like a Pi's plain http address: not a secure context. */
export const HOME_HOST = 'pi.test';

export function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find((file) => existsSync(file));
  const executablePath = process.env.CHROMIUM_PATH ?? onPath;
  if (!executablePath) throw new Error('Install chromium, or set CHROMIUM_PATH.');
  const onlyLoopback = `MAP ${HOME_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`;
  return chromium.launch({
    executablePath,
    args: [`--host-resolver-rules=${onlyLoopback}`, '--no-proxy-server'],
  });
}

/** What axe finds wrong with the page as it stands, and any sideways scrolling. */
export async function flawsOf(page: Page): Promise<string[]> {
  // The debugger may run a script that the page's policy would refuse as a tag.
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const checker = (window as unknown as { axe: typeof axe }).axe;
    const { violations } = await checker.run({ preload: false, resultTypes: ['violations'] });
    const flaws = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary = '' }) => `${id}: ${html} ${failureSummary}`),
    );
    const excess = document.documentElement.scrollWidth - innerWidth;
    return excess > 0 ? [...flaws, `${excess}px wider than the screen`] : flaws;
  });
}
