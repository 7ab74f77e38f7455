import { afterAll, beforeAll, expect, test } from 'vitest';
import { PASSWORD } from '../support/desk.ts';
import { installPacked } from '../support/installed.ts';
import { run, scratchStorage, serve } from '../support/program.ts';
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
