import { afterAll, beforeAll, expect, test } from 'vitest';
import { PASSWORD } from '../support/desk.ts';
import { installPacked } from '../support/installed.ts';
import { run, scratchStorage, serve, userAdd } from '../support/program.ts';
import { Visitor } from '../support/visitor.ts';

let installed;
beforeAll(async () => {
  installed = await installPacked();
});
afterAll(() => installed?.remove());

test('the packed program serves a desk from anywhere', async () => {
  const { env } = await scratchStorage();
  await run(['demo', '--tickets', '5'], { ...env, DEMO_PASSWORD: PASSWORD }, installed);
  const visitor = new Visitor((await serve(env, installed)).origin);
  await visitor.submit('/login', 'Sign in', { login: 'employee', password: PASSWORD });
  const page = await visitor.submit('/tickets/new', 'Add ticket', { description: 'Installed' });
  expect(page.notice).toBe('Ticket added. Ticket number is 6');
  expect((await visitor.get(page.$('link[rel=stylesheet]').attr('href'))).html).toContain(
    '--accent',
  );
});

test('Windows and password sign-in both work there, beside passport-windowsauth’s old passport', async () => {
  const { env } = await scratchStorage();
  await run(userAdd('maria', 'manager'), env, { ...installed, input: PASSWORD });
  const windows = {
    WINDOWS_AUTH_HEADER: 'X-User',
    WINDOWS_AUTH_DOMAINS: 'CORP',
    WINDOWS_AUTH_SECRET: 's',
    TRUSTED_PROXIES: '127.0.0.1',
  };
  const { origin } = await serve({ ...env, ...windows }, installed);
  expect(
    (await new Visitor(origin, { 'X-User': 'CORP\\alice', 'X-Proxy-Secret': 's' }).get('/')).path,
  ).toBe('/my');
  expect(
    (await new Visitor(origin).submit('/login', 'Sign in', { login: 'maria', password: PASSWORD }))
      .path,
  ).toBe('/console');
});
