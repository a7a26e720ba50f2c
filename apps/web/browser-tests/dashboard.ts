import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { ADMIN } from '@stalkmarket/core';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { HOME_HOST, launchChromium } from './chromium.ts';
import type { Rig } from './service.ts';

const PATIENCE_MS = 45_000;

interface Opening extends BrowserContextOptions {
  readonly isSignedOut?: boolean;
  readonly isPlainHttp?: boolean;
  /** Console errors that the test causes on purpose. Chromium logs every refused request. */
  readonly expectedErrors?: RegExp;
}

/** Gives a test file its way to open the dashboard. A console error fails the test. */
export function useDashboard(): (rig: Rig, path?: string, opening?: Opening) => Promise<Page> {
  let browser: Browser;
  const errors: string[] = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(errors.splice(0)).toEqual([]);
  });
  return async (
    { service, url },
    path = '/',
    { isSignedOut, isPlainHttp, expectedErrors, ...options } = {},
  ) => {
    // Far from India, so that any time that is not shown in IST is caught.
    const context = await browser.newContext({
      viewport: { width: 1360, height: 860 },
      timezoneId: 'America/Los_Angeles',
      ...options,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (error) => errors.push(String(error.error().stack)));
    context.on('console', (message) => {
      const text = `${message.text()} ${message.location().url}`;
      if (message.type() === 'error' && !expectedErrors?.test(text)) errors.push(text);
    });
    const address = new URL(path, url);
    if (isPlainHttp) address.hostname = HOME_HOST;
    if (!isSignedOut) address.hash = new URL(service.http.signInLink(ADMIN)).hash;
    const page = await context.newPage();
    await page.goto(address.href);
    if (!isSignedOut) await see(page.getByRole('banner'), 'Connected');
    return page;
  };
}

/** Waits until `text` is on show. */
export async function see(within: Page | Locator, text: string | RegExp): Promise<void> {
  await within.getByText(text).filter({ visible: true }).first().waitFor();
}

export async function press(within: Page | Locator, name: string): Promise<void> {
  await within.getByRole('button', { name, exact: true }).first().click();
}

/** Presses a button of the dialog, and waits for the dialog to close. */
export async function confirm(page: Page, name: string): Promise<void> {
  const dialog = page.getByRole('dialog');
  await press(dialog, name);
  await dialog.waitFor({ state: 'detached' });
}

export async function fill(page: Page, values: Readonly<Record<string, string>>): Promise<void> {
  for (const [label, value] of Object.entries(values))
    await page.getByLabel(label, { exact: true }).fill(value);
}

export async function visit(page: Page, name: string): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name }).click();
}
