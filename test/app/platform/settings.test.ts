import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseConfig, settings } from '../../../src/platform/config.ts';
import { packagePath } from '../../../src/platform/package.ts';

test.each([
  ['PORT', 'eighty'],
  ['PORT', '70000'],
  ['BASE_URL', 'help.example.com'],
  ['BASE_URL', 'https://help.example.com/?a=1'],
  ['TIME_ZONE', 'Mars/Olympus'],
  ['SMTP_URL', 'mail.example.com:25'],
  ['MAIL_FROM', 'Help desk'],
  ['TRUSTED_PROXIES', '10.0.0.1, proxy'],
  ['SESSION_SECRET', 'short'],
  ['DATABASE_URL', 'mssql://me:hunter2@db.example'],
  ['DATABASE_URL', 'mssql://me:hunter2@db.example/desk?encrypted=no'],
  ['DATABASE_URL', 'postgres://me:hunter2@db.example/desk'],
])('a bad %s (%s) is named, and no password is', (name, value) => {
  expect(() => parseConfig({ [name]: value })).toThrow(
    new RegExp(`^Bad setting ${name}: (?!.*hunter2)`),
  );
});

test('a connection string and a URL mean the same', () => {
  const expected = {
    server: 'db.example',
    port: 1444,
    database: 'desk',
    user: 'svc',
    domain: 'CORP',
    password: 'p@s;s',
  };
  for (const DATABASE_URL of [
    'mssql://CORP%5Csvc:p%40s%3Bs@db.example:1444/desk',
    'Server=db.example,1444;Database=desk;User Id=CORP\\svc;Password="p@s;s"',
  ]) {
    expect(parseConfig({ DATABASE_URL }).DATABASE_URL).toMatchObject(expected);
  }
});

test.each(['Integrated Security=True', 'integrated security = SSPI', 'Trusted_Connection=yes'])(
  '%s is told what to use',
  (option) => {
    const DATABASE_URL = `Server=.\\SqlExpress;Database=desk;${option}`;
    expect(() => parseConfig({ DATABASE_URL })).toThrow('User Id=DOMAIN\\name');
  },
);

test('.env.example explains every setting, and no other', () => {
  const names = readFileSync(packagePath('.env.example'), 'utf8').match(/(?<=^# ?)[A-Z_]+(?==)/gm);
  expect([...new Set(names)].sort()).toEqual(Object.keys(settings.shape).sort());
});
