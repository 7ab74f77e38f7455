/** Has a released build write a desk with one of everything: see README.md. */
import {
  copyFileSync,
  createWriteStream,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { zipOf } from '../../src/platform/util/zip.ts';
import { addMailSetAside, addSentMail, addUnsentMail } from './making/mail.ts';
import { startRelease } from './making/release.ts';
import { addPeople, addSetup } from './making/setup.ts';
import { addEquipment, addKnowledge, addTickets, file } from './making/work.ts';

const [checkout, output] = process.argv.slice(2).map((path) => resolve(path));
const scratch = mkdtempSync(join(tmpdir(), 'deskhand-release-'));
const data = join(scratch, 'data');
mkdirSync(data);

const entriesOf = (folder, prefix) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => ({ name: `${prefix}/${name}`, path: join(folder, name), compress: true }));

const desk = await startRelease(checkout, data, '2026-02-27T09:00Z');
const facts = { settings: desk.settings, ...(await addPeople(desk)) };
await addSetup(desk);

// Three days of silence make an idle rule run.
await desk.tom.submit(await file(desk.eric, 'Need a cable'), 'Send and wait', { body: 'Which?' });
await desk.mail();
desk.advance(73 * 60);
await desk.mail();
for (const login of ['maria', 'tom', 'tina', 'emma', 'eric'])
  desk[login] = await desk.signIn(login);
const codePage = await desk
  .stranger()
  .submit('/login', 'Sign in', { login: 'olga', password: facts.password });
desk.olga = (await codePage.press('Sign in', { code: facts.recoveryCodes.shift() })).visitor;

Object.assign(facts, await addTickets(desk), await addKnowledge(desk));
Object.assign(facts, await addEquipment(desk, facts.foreign), await addSentMail(desk));
await addMailSetAside(desk);
facts.apiCall = {
  method: 'POST',
  headers: { authorization: `Bearer ${facts.token}`, 'idempotency-key': 'first' },
  body: JSON.stringify({ subject: 'From a script', description: 'Filed once' }),
};
facts.apiTicketId = (await (await fetch(`${desk.origin}/api/v1/tickets`, facts.apiCall)).json()).id;
Object.assign(facts, await addUnsentMail(desk));
Object.assign(facts, { cookies: [...desk.emma.cookies], stoppedAt: desk.now() });
await desk.stop();

await desk.command(['backup', join(scratch, 'backup.zip')]);
mkdirSync(output, { recursive: true });
copyFileSync(join(scratch, 'backup.zip'), join(output, 'backup.zip'));
const entries = [
  ...entriesOf(data, 'data'),
  ...entriesOf(join(checkout, 'sql', 'sqlserver'), 'sql/sqlserver'),
];
await pipeline(await zipOf(entries), createWriteStream(join(output, 'desk.zip')));
writeFileSync(join(output, 'facts.json'), `${JSON.stringify(facts, null, 2)}\n`);
rmSync(scratch, { recursive: true });
