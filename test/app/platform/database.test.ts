import { expect, onTestFinished, test } from 'vitest';
import { auditAdd, auditList } from '../../../src/platform/audit/procedures.ts';
import { textEcho } from '../../../src/platform/db/procedures.ts';
import { JobRunner } from '../../../src/platform/jobs/runner.ts';
import { HOUR } from '../../../src/platform/util/time.ts';
import { databaseUrl, onServer, onSqlServer } from '../../support/database.ts';
import { startDesk, useDesk } from '../../support/desk.ts';
import { run, scratchStorage } from '../../support/program.ts';

const desk = useDesk({ cast: false });
const entry = (data) => ({ kind: 'test', data, now: new Date('2031-02-03T04:05:06.789Z') });
const latest = async () =>
  (await desk.services.db.call(auditList, { skip: 0, take: 1 })).entries[0];

test('nodes that start together migrate once', async () => {
  const storage = await scratchStorage();
  const results = await Promise.all([1, 2, 3].map(() => run(['migrate'], storage.env)));
  expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(Array(3).fill([0, '']));
  expect(await storage.query('SELECT name FROM queue')).toEqual([{ name: 'IT support' }]);
});

test('procedures are replaced when they differ, and a newer database is refused', async () => {
  const storage = await scratchStorage();
  await run(['migrate'], storage.env);
  await storage.query(`UPDATE schema_part SET checksum = 'older' WHERE name = 'ticket_get'`);
  expect((await run(['migrate'], storage.env)).code).toBe(0);
  expect(await storage.query(`SELECT name FROM schema_part WHERE checksum = 'older'`)).toEqual([]);

  await storage.query(`UPDATE schema_part SET name = '99.0.0' WHERE kind = 'version'`);
  expect((await run(['serve'], storage.env)).stderr).toMatch(/newer than this program.*version 99/);
  await storage.query(
    `UPDATE schema_part SET kind = 'migration', name = '999_future' WHERE kind = 'version'`,
  );
  expect((await run(['migrate'], storage.env)).stderr).toMatch(
    /newer than this program.*999_future/,
  );
});

test('values come back alike from both engines', async () => {
  await desk.services.db.call(auditAdd, entry(`😀 '; \0 \ud800 ${'é'.repeat(5000)}`));
  expect(await latest()).toEqual({
    actorName: null,
    summary: '',
    detail: '',
    kind: 'test',
    data: `😀 '; \uFFFD \uFFFD ${'é'.repeat(5000)}`,
    createdAt: entry().now,
  });
});

test('text that is too long is an error, not cut off', async () => {
  const call = desk.services.db.call(auditAdd, { ...entry(''), kind: 'x'.repeat(31) });
  await expect(call).rejects.toMatchObject({
    cause: { message: '@kind is longer than 30 characters' },
  });
});

test('a failed transaction leaves nothing, and takes nothing from other callers', async () => {
  const { db } = desk.services;
  const failing = db.transaction(async (tx) => {
    await tx.call(auditAdd, entry('rolled back'));
    throw new Error('Changed my mind');
  });
  await Promise.all([
    expect(failing).rejects.toThrow('Changed my mind'),
    db.call(auditAdd, entry('kept')),
  ]);
  const details = (await desk.storage.query('SELECT data FROM audit_entry')).map(
    ({ data }) => data,
  );
  expect([details.includes('kept'), details.includes('rolled back')]).toEqual([true, false]);
});

test('a job runs once for each period, however many nodes there are', async () => {
  let runs = 0;
  const failures = [];
  const job = { name: 'count', every: HOUR, run: async () => runs++ };
  const nodes = [1, 2, 3].map(
    () => new JobRunner(desk.services, [job], (error) => failures.push(error)),
  );
  const round = () => Promise.all(nodes.map((node) => node.runDue()));
  await round();
  await round();
  expect(runs).toBe(1);
  desk.advance(HOUR);
  await round();
  expect([runs, failures]).toEqual([2, []]);
});

test.runIf(onSqlServer)('after migrate, the desk needs no right to change the schema', async () => {
  const account = { user: `app_${Date.now()}`, password: 'Only-execute-1' };
  onTestFinished(() => onServer('master', `DROP LOGIN ${account.user}`));
  const storage = await scratchStorage();
  await onServer('master', `CREATE LOGIN ${account.user} WITH PASSWORD = '${account.password}'`);
  await storage.query(`CREATE USER ${account.user} FOR LOGIN ${account.user}`);
  const env = { DATABASE_URL: databaseUrl(storage.name, account) };
  expect((await run(['serve'], { ...storage.env, ...env })).stderr).toContain(
    'Run "deskhand migrate" once',
  );

  await run(['migrate'], storage.env);
  // Babelfish has no ownership chains, so there a procedure's caller needs rights on its tables.
  const [{ version }] = await storage.query('SELECT @@VERSION AS version');
  const rights = version.includes('Babelfish')
    ? 'EXECUTE, SELECT, INSERT, UPDATE, DELETE'
    : 'EXECUTE';
  await storage.query(`GRANT ${rights} ON SCHEMA::dbo TO ${account.user}`);
  const limited = await startDesk({ storage, env });
  expect(await limited.file(limited.emma, 'With few rights')).toBe('/tickets/1');
});

test('text in a table-valued parameter arrives as it was sent', async () => {
  const { services } = await startDesk({ cast: false });
  const sent = [
    "O'Brien",
    "''",
    "'); --",
    'a\\',
    "\\'",
    '$1 %s',
    'NULL',
    '',
    ' 日本 😀 ',
    "'é".repeat(9000),
  ];
  const { texts } = await services.db.call(textEcho, {
    texts: sent.map((content, position) => ({ position, content })),
  });
  expect(texts.map(({ content }) => content)).toEqual(sent);
});
