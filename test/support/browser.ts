import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { PASSWORD } from './desk.ts';

/** The path of a program that a system test needs. A missing one fails the test. */
export function needProgram(...names) {
  const folders = [...process.env.PATH.split(delimiter), '/usr/sbin'];
  const path = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!path) throw new Error(`These tests need ${names[0]}; .ci/run shows how to install it`);
  return path;
}

export function launchChromium() {
  return chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? needProgram('chromium', 'chromium-browser', 'google-chrome'),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  });
}

/** Returns a function that opens a window, signed in when given a login. A script error fails the test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (desk, login, options = {}) => {
    const context = await browser.newContext({ baseURL: desk.origin, ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (/Content.Security.Policy/.test(message.text())) problems.push(message.text());
    });
    onTestFinished(async () => {
      await context.close();
      expect(problems).toEqual([]);
    });
    if (login) {
      await page.goto(`${desk.base ?? ''}/login`);
      await page.getByLabel('Login').fill(login);
      await page.getByLabel('Password').fill(PASSWORD);
      await press(page, 'Sign in');
    }
    return page;
  };
}

/** Does something that loads another page, and waits for that page. */
export async function loading(page, action) {
  await Promise.all([page.waitForEvent('load'), action()]);
}

export function press(page, name) {
  return loading(page, () => page.getByRole('button', { name, exact: true }).first().click());
}

export function follow(page, name) {
  return loading(page, () => page.getByRole('link', { name }).first().click());
}

export async function textOf(page, selector = 'main') {
  return (await page.locator(selector).first().innerText()).replace(/\s+/g, ' ');
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { 'target-size': { enabled: true } }, resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const found = violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
  );
  expect.soft(found, page.url()).toEqual([]);
  const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
  expect.soft(overflow, `${page.url()} scrolls sideways`).toBeLessThanOrEqual(0);
}
