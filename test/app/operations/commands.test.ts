import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { demo } from '../../../src/operations/commands/demo.ts';
import { firstManagerLink } from '../../../src/people/sign-in/first-manager.ts';
import { PASSWORD, startDesk } from '../../support/desk.ts';
import { eventually, run, scratchStorage, serve, userAdd } from '../../support/program.ts';
import { Visitor } from '../../support/visitor.ts';

const FIRST = { login: 'boss', firstName: 'Bo', email: 'bo@example.com', password: PASSWORD };

test('a new desk prints a link to its first manager, whose sign-in outlives a restart', async () => {
  const { env, folder } = await scratchStorage();
  writeFileSync(join(folder, '.env'), '\uFEFFCOMPANY_NAME="Café Ltd"\r\n');
  const first = await serve(env);
  const [link] = await eventually(() => first.stdout.match(/http\S+setup\S+/).slice());
  const boss = new Visitor(first.origin);
  await boss.submit(link, 'Create the account', FIRST);
  const ticket = await boss.submit('/tickets/new', 'Add ticket', { description: 'At once' });
  expect([ticket.notice, ticket.all('.brand')[0]]).toEqual([
    'Ticket added. Ticket number is 1',
    'Café Ltd',
  ]);

  first.child.kill('SIGTERM');
  const { code, stderr } = await first.ended;
  expect(code).toBe(0);
  expect(stderr).toContain('/setup?token=[hidden]');
  expect(stderr).not.toContain('Warning');
  const second = await serve(env);
  boss.origin = second.origin;
  expect((await boss.get('/tickets/1')).all('h1')).toEqual(['At once']);
  expect(second.stdout).not.toContain('setup');
});

test('the first manager’s link works once', async () => {
  const desk = await startDesk({ cast: false });
  const links = [await firstManagerLink(desk.services), await firstManagerLink(desk.services)];
  expect((await desk.stranger().get('/setup?token=guess')).status).toBe(404);
  const forms = await Promise.all(links.map((link) => desk.stranger().get(link)));
  const pages = await Promise.all(
    forms.map((form, at) =>
      form.press('Create the account', { ...FIRST, login: `boss${at}`, email: '' }),
    ),
  );
  expect(pages.map(({ status }) => status).sort()).toEqual([200, 404]);
  expect(await desk.storage.query('SELECT id FROM person WHERE id > 1')).toHaveLength(1);
});

test('SIGTERM lets a request that is under way finish', async () => {
  const { env } = await scratchStorage();
  await run(userAdd('emma', 'employee'), env, { input: `${PASSWORD}\n` });
  const server = await serve(env);
  const emma = new Visitor(server.origin);
  await emma.submit('/login', 'Sign in', { login: 'emma', password: PASSWORD });
  const body = new URLSearchParams({
    _csrf: await emma.token(),
    description: 'Last words',
  }).toString();
  const cookie = [...emma.cookies].map((pair) => pair.join('=')).join('; ');
  const headers = {
    cookie,
    expect: '100-continue',
    'content-type': 'application/x-www-form-urlencoded',
  };
  const slow = request(`${server.origin}/tickets`, { method: 'POST', headers });
  await once(slow, 'continue');

  server.child.kill('SIGTERM');
  await eventually(() => expect(fetch(`${server.origin}/healthz`)).rejects.toThrow());
  const [response] = await once(slow.end(body), 'response');
  expect(response.resume().headers.location).toBe('/tickets/1');
  expect((await server.ended).code).toBe(0);
});

test('user add puts a technician in every queue, or in those named', async () => {
  const desk = await startDesk();
  const add = (...args) => run(userAdd(...args), desk.env, { input: PASSWORD });
  expect((await add('all', 'technician')).stdout).toBe('Added the technician all\n');
  await add('one', 'technician', '--queue', 'facilities');
  const members = (await desk.maria.get('/admin/queues')).all('tbody td:last-child');
  expect(members).toEqual([
    'all Tester, one Tester and Oscar Berg',
    'all Tester, Tina Nair and Tom Okafor',
  ]);
  expect(await add('all', 'employee')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: 'deskhand: Someone already has the login “all”\n',
  });
  expect((await add('x', 'technician', '--queue', 'Nope')).stderr).toContain(
    'There is no queue “Nope”',
  );
});

test('failures exit with one clear line', async () => {
  const desk = await startDesk({ cast: false });
  const failures = [
    await run(['serve'], { ...desk.env, TIME_ZONE: 'Nowhere' }),
    await run(['serve'], desk.env),
    await run(['demo', '--tickets', 'many'], desk.env),
  ];
  expect(failures.map(({ code, stderr }) => [code, stderr])).toEqual([
    [1, expect.stringMatching(/^deskhand: Bad setting TIME_ZONE: .*\n$/)],
    [1, expect.stringMatching(/^deskhand: PORT \d+ is already in use\n$/)],
    [1, expect.stringMatching(/^.*--tickets.*whole number.*\n$/)],
  ]);
});

test('demo fills an empty desk, mails nobody, and refuses any other', async () => {
  const desk = await startDesk({ cast: false });
  const { stdout } = await run(['demo', '--tickets', '30'], desk.env);
  const [, password] = /Password: (.*)/.exec(stdout);
  expect(await desk.storage.query('SELECT id FROM ticket')).toHaveLength(30);
  const technician = await desk.signIn('technician', password);
  expect((await technician.get('/console')).all('td.subject').length).toBeGreaterThan(3);
  expect(await desk.mail()).toEqual([]);
  await expect(demo(desk.services, 1)).rejects.toThrow('needs an empty database');
});
