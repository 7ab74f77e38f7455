import { beforeAll, expect, test } from 'vitest';
import { fillDesk } from '../../src/operations/demo/desk.ts';
import { hashPassword } from '../../src/people/profiles/passwords.ts';
import { firstManagerLink } from '../../src/people/sign-in/first-manager.ts';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { crawl, kindOf } from '../support/crawl.ts';
import { PASSWORD, useDesk } from '../support/desk.ts';

const open = useBrowser();
const desk = useDesk({ cast: false });

const LOOKS = [
  { colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  { colorScheme: 'dark', viewport: { width: 360, height: 740 } },
];

async function expectAllAccessible(login, paths) {
  await Promise.all(
    LOOKS.map(async (look) => {
      const page = await open(desk, login, look);
      for (const path of paths) {
        await page.goto(path);
        await expectAccessible(page);
      }
    }),
  );
}

test('a stranger’s pages', async () => {
  const pages = await crawl(desk.stranger(), [
    '/login',
    '/nowhere',
    await firstManagerLink(desk.services),
  ]);
  await expectAllAccessible(
    undefined,
    pages.map(({ path }) => path),
  );
});

test.describe('every page that links lead to', () => {
  beforeAll(async () => {
    await fillDesk(desk.services, await hashPassword(PASSWORD), 70);
    const employee = await desk.signIn('employee');
    await employee.submit('/shop/1', 'Add to cart');
    await employee.submit('/cart/checkout', 'Place order', {
      reason: 'r',
      street: 's',
      postcode: 'p',
      city: 'c',
      country: 'c',
    });
    await employee.submit('/shop/2', 'Add to cart');
  });

  // A technician's pages are a manager's too, and are reached from there.
  test.each(['employee', 'manager'])('for the %s', { timeout: 600_000 }, async (login) => {
    const pages = await crawl(
      await desk.signIn(login),
      ['/', '/sitemap'],
      (address) => kindOf(address).split('?')[0],
    );
    expect(pages.filter(({ status }) => status !== 200).map(({ path }) => path)).toEqual([]);
    expect(pages.length).toBeGreaterThan(4);
    await expectAllAccessible(login, [...pages.map(({ path }) => path), '/admin']);
  });
});
