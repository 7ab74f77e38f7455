import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { onSqlServer } from '../support/database.ts';
import { PASSWORD } from '../support/desk.ts';
import { eventually, freePort, run, scratchStorage, serve, userAdd } from '../support/program.ts';
import { startSmtp } from '../support/smtp.ts';
import { Visitor } from '../support/visitor.ts';

async function deskOn(env) {
  await run(userAdd('ann', 'manager'), env, { input: PASSWORD });
  const server = await serve(env);
  const ann = new Visitor(server.origin);
  await ann.submit('/login', 'Sign in', { login: 'ann', password: PASSWORD });
  return { server, ann };
}

test('50 kills under writing load lose nothing that was acknowledged, and leave nothing half made', async () => {
  const storage = await scratchStorage();
  const env = { ...storage.env, PORT: String(await freePort()) };
  const { ann, ...running } = await deskOn(env);
  const _csrf = await ann.token();
  const acknowledged = [];
  let count = 0;

  async function send(path, field) {
    const text = `Text ${count++}`;
    const body = new FormData();
    for (const entry of Object.entries({
      _csrf,
      [field]: text,
      upload: new File([text.repeat(500)], text),
    }))
      body.append(...entry);
    const { status, headers } = await ann.request(path, { method: 'POST', body, follow: false });
    expect(status).toBe(303);
    acknowledged.push(text);
    return headers.get('location');
  }
  async function writer() {
    for (;;) await send(`${await send('/tickets', 'description')}/messages`, 'body');
  }

  for (let kill = 0; kill < 50; kill++) {
    const before = acknowledged.length;
    const writers = Promise.allSettled([writer(), writer(), writer(), writer()]);
    await eventually(() => expect(acknowledged.length).toBeGreaterThan(before));
    await sleep((kill * 37) % 150);
    running.server.child.kill('SIGKILL');
    for (const { reason } of await writers) expect(reason).toBeInstanceOf(TypeError);
    await running.server.ended;
    running.server = await serve(env);
  }

  const stored = await storage.query(`SELECT e.body, f.id, f.name FROM ticket_event AS e
    LEFT JOIN stored_file AS f ON f.holder = 'event' AND f.holder_id = e.id WHERE e.body IS NOT NULL`);
  expect(stored.map(({ body }) => body)).toEqual(expect.arrayContaining(acknowledged));
  for (const { body, id, name } of stored)
    expect([name, (await ann.get(`/files/${id}`)).html]).toEqual([body, body.repeat(500)]);
  for (const table of ["ticket_event WHERE kind = 'filed'", 'outbox WHERE ticket_id IS NOT NULL']) {
    expect(
      await storage.query(`SELECT id FROM ticket WHERE id NOT IN (SELECT ticket_id FROM ${table})`),
    ).toEqual([]);
  }
  const [{ tickets, tallied }] = await storage.query(
    'SELECT (SELECT COUNT(*) FROM ticket) AS tickets, SUM(total) AS tallied FROM ticket_tally',
  );
  expect(tallied).toBe(tickets);
}, 600_000);

test('on a full disk, people keep their text and can read, and the desk recovers alone', async () => {
  const storage = await scratchStorage({ sqlite: true });
  const DATA_DIR = join(storage.folder, 'small');
  const asRoot = (...command) =>
    execFileSync(...(process.getuid() === 0 ? [command[0], command.slice(1)] : ['sudo', command]));
  mkdirSync(DATA_DIR);
  asRoot('mount', '-t', 'tmpfs', '-o', 'size=8m', 'none', DATA_DIR);
  onTestFinished(() => void asRoot('umount', DATA_DIR));
  const { ann } = await deskOn({ DATA_DIR });
  const ticket = await ann.submit('/tickets/new', 'Add ticket', { description: 'Before' });
  expect(() => writeFileSync(join(DATA_DIR, 'filler'), Buffer.alloc(9e6))).toThrow('ENOSPC');

  const upload = await ann.submit('/tickets/new', 'Add ticket', {
    description: 'With a file',
    upload: new File([Buffer.alloc(1e5)], 'a.bin'),
  });
  expect([upload.status, upload.value('description')]).toEqual([507, 'With a file']);
  expect(
    readdirSync(join(DATA_DIR, 'files'), { recursive: true }).filter((name) => name.length > 2),
  ).toEqual([]);
  const refused = await ann.submit('/tickets/new', 'Add ticket', { description: 'My long story' });
  expect([refused.status, refused.text]).toEqual([
    507,
    expect.stringMatching(/disk is full.*My long story/),
  ]);
  expect((await ann.get(ticket.path)).text).toContain('Before');

  rmSync(join(DATA_DIR, 'filler'));
  expect((await refused.press('Try again')).notice).toContain('Ticket number is 2');
});

test('two nodes share sign-ins, and send each mail once, after the mail server was away', async () => {
  const port = await freePort();
  const env = { ...(await scratchStorage()).env, SMTP_URL: `smtp://127.0.0.1:${port}` };
  const { ann } = await deskOn(env);
  const elsewhere = Object.assign(new Visitor((await serve(env)).origin), { cookies: ann.cookies });
  for (let count = 0; count < 20; count++) {
    const page = await [ann, elsewhere][count % 2].submit('/tickets/new', 'Add ticket', {
      description: `Shared ${count}`,
    });
    expect(page.notice).toContain('Ticket added');
  }
  const smtp = await startSmtp({ port });
  onTestFinished(() => smtp.stop());
  await eventually(() => expect(smtp.received.length).toBeGreaterThanOrEqual(20));
  await sleep(2000);
  expect([smtp.received.length, new Set(smtp.received.map(({ subject }) => subject)).size]).toEqual(
    [20, 20],
  );
});

test.runIf(onSqlServer)(
  'with SQL Server gone and back, people keep their text, and the desk recovers alone',
  async () => {
    const { env } = await scratchStorage();
    const address = new URL(env.DATABASE_URL);
    const [{ hostname, port }, sockets] = [address, new Set()];
    const relay = createServer((near) => {
      const far = connect(Number(port), hostname);
      for (const socket of [near, far]) sockets.add(socket.on('error', () => undefined));
      near.pipe(far).pipe(near);
    });
    address.port = String(await freePort());
    address.hostname = '127.0.0.1';
    const listen = () => once(relay.listen(Number(address.port), '127.0.0.1'), 'listening');
    await listen();
    const cut = () => {
      relay.close();
      for (const socket of sockets) socket.destroy();
    };
    onTestFinished(cut);
    const { ann } = await deskOn({ ...env, DATABASE_URL: address.href });
    const form = await ann.get('/tickets/new');

    cut();
    const refused = await form.press('Add ticket', { description: 'My long story' });
    expect([refused.text, (await ann.get('/healthz')).status]).toEqual([
      expect.stringContaining('My long story'),
      503,
    ]);
    await listen();
    await eventually(async () => expect((await ann.get('/healthz')).status).toBe(200));
    expect((await refused.press('Try again')).notice).toContain('Ticket number is 1');
  },
  180_000,
);
