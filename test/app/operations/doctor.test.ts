import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checks } from '../../../src/operations/doctor/checks.ts';
import { useDesk } from '../../support/desk.ts';
import { freePort, run } from '../../support/program.ts';

const desk = useDesk({ cast: false });

test('a sound desk passes', async () => {
  const { code, stdout } = await run(['doctor'], desk.env);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/ok +Database[^]*ok +Pictures: sharp \d[^]*off +Directory[^]*ok +SMTP/),
  ]);
  const database = checks(desk.services.config, Promise.resolve(desk.services)).find(
    ({ name }) => name === 'Database',
  );
  expect((await database.run())[0]).toMatch(/SQL/);
});

test('each failure gets its own advice, and no password is shown', async () => {
  const closed = `127.0.0.1:${await freePort()}`;
  const broken = {
    DATA_DIR: join(import.meta.filename, 'below-a-file'),
    DATABASE_URL: `mssql://me:hunter2@${closed}/desk`,
    SMTP_URL: `smtp://me:hunter2@${closed}`,
    OIDC_ISSUER: `http://${closed}`,
    OIDC_CLIENT_ID: 'desk',
    OIDC_CLIENT_SECRET: 'hunter2',
    WINDOWS_AUTH_DOMAINS: 'CORP',
  };
  const { code, stdout, stderr } = await run(['doctor'], broken, { cwd: desk.storage.folder });
  for (const advice of [
    'Modify rights',
    'Configuration Manager',
    'port in SMTP_URL',
    'port in OIDC_ISSUER',
    'WINDOWS_AUTH_HEADER is not set',
  ]) {
    expect(stdout).toContain(advice);
  }
  expect(stdout).not.toContain('hunter2');
  expect([code, stderr]).toEqual([
    1,
    'deskhand: These need mending: Data folder, Database, Windows sign-on, OpenID Connect, SMTP\n',
  ]);
});

test('the languages are named, with what is wrong in their catalogues', async () => {
  const folder = join(desk.storage.folder, 'languages');
  mkdirSync(folder);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'de.po'), 'msgid "Saved {address}."\nmsgstr "{adresse} ist da."\n');
  const { code, stdout } = await run(['doctor'], { ...desk.env, DEFAULT_LANGUAGE: 'de' });
  expect(stdout).toMatch(/ok +Languages: de \(the default\), en loaded\n +note +de\.po: .*adresse/);
  expect(code).toBe(0);
});

test('a picture library without its binary is found out', async () => {
  const preload = join(desk.storage.folder, 'without-sharp.cjs');
  writeFileSync(
    preload,
    `const { dlopen } = process;
     process.dlopen = (...args) => {
       if (!args[1].includes('sharp')) return dlopen(...args);
       throw Object.assign(new Error('invalid ELF header'), { code: 'ERR_DLOPEN_FAILED' });
     };`,
  );
  const NODE_OPTIONS = `--require ${JSON.stringify(preload)}`;
  const { code, stdout, stderr } = await run(['doctor'], { ...desk.env, NODE_OPTIONS });
  expect(stdout).toMatch(/FAIL +Pictures: Could not load.*\n +fix .*--include=optional/);
  expect([code, stderr]).toEqual([1, 'deskhand: These need mending: Pictures\n']);
});
