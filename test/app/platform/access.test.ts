import { expect, test } from 'vitest';
import { useDesk } from '../../support/desk.ts';
import { EXPECTED } from '../../support/expected-access.ts';
import { routesOf } from '../../support/routes.ts';
import { addressFor, CONFIDENTIAL, INTERNAL } from '../../support/subjects.ts';

const desk = useDesk({ env: { SIGN_UP_DOMAINS: 'example.com' } });

test('every route has an expectation', () => {
  expect(EXPECTED.map(({ route }) => route).sort()).toEqual(routesOf(desk.app).sort());
});

test.each(EXPECTED)('$route is for $allowed', async ({ route, allowed }) => {
  const [method, pattern] = route.split(' ');
  const isOpen = allowed.includes('stranger');
  const admitted = [];
  let address;

  for (const who of ['stranger', 'emma', 'eric', 'tom', 'oscar', 'maria']) {
    address ??= await addressFor(desk, pattern);
    const visitor =
      who === 'stranger' ? desk.stranger() : isOpen ? await desk.signIn(who) : desk[who];
    const page = await (method === 'GET'
      ? visitor.get(address)
      : visitor.post(address, {}, { method }));
    expect(page.status, who).toBeLessThan(500);
    if (!['tom', 'maria'].includes(who)) expect(page.html, who).not.toContain(INTERNAL);
    if (!['tom', 'maria', 'emma'].includes(who)) expect(page.html, who).not.toContain(CONFIDENTIAL);

    const turnedAway =
      [401, 403, 404].includes(page.status) || (!isOpen && page.path.startsWith('/login'));
    if (!turnedAway) admitted.push(who);
    if (!turnedAway && method !== 'GET') address = undefined;
  }
  expect(admitted).toEqual(allowed);
});
