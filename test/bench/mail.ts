/**
 * Takes awkward mail in through `mail receive`, and opens its ticket. Memory is that of the command and
 * its child processes together, and processor time that of the thread which would serve pages. Linux only.
 *
 *     npx tsx test/bench/mail.ts [another build's cli.js]
 */
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, launch, run } from '../support/launch.ts';
import { mailOf } from '../support/mail-formats.ts';
import { Visitor } from '../support/visitor.ts';

const [cli, password] = [process.argv[2], 'correct horse battery'];
const env = {
  DATA_DIR: mkdtempSync(join(tmpdir(), 'deskhand-bench-')),
  PORT: String(await freePort()),
};

const [PLAIN, HTML] = ['Content-Type: text/plain', 'Content-Type: text/html'];
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('');
const CASES = {
  'one line': [PLAIN, 'It broke'],
  '300 unclosed tags': [HTML, lines(300, (at) => `<font size=2>line ${at}<br>\n`)],
  '90 kB of blank lines': [PLAIN, `Hello${'\t\n'.repeat(45_000)}Bye`],
  '150 nested quotes': [
    HTML,
    `New${lines(150, () => `<blockquote>${'Some old words<br>'.repeat(500)}`)}`,
  ],
  '51 MB': [
    'Content-Type: multipart/mixed',
    [
      [PLAIN, 'Logs'],
      ['Content-Type: application/zip; name=a.zip', randomBytes(37.5e6)],
    ],
  ],
  '10 MB of quoted text': [PLAIN, `New\n\n${'> Is a < b & "c" > d?\n'.repeat(460_000)}`],
};

const proc = (pid, name) => readFileSync(`/proc/${pid}/${name}`, 'utf8');

function residentMb(pid) {
  try {
    const own = /VmRSS:\s*(\d+)/.exec(proc(pid, 'status'))[1] / 1024;
    const children = proc(pid, `task/${pid}/children`).match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + residentMb(child), own);
  } catch {
    return 0;
  }
}

async function take(file) {
  const { child, ended } = launch(['mail', 'receive', file], env, { cli });
  const figures = { peakMb: 0, mainMs: 0 };
  const watch = setInterval(() => {
    figures.peakMb = Math.max(figures.peakMb, Math.round(residentMb(child.pid)));
    if (child.exitCode === null)
      figures.mainMs = Math.round(
        proc(child.pid, `task/${child.pid}/schedstat`).split(' ')[0] / 1e6,
      );
  }, 10);
  child.on('exit', () => clearInterval(watch));
  const output = (await ended).stdout;
  return { ...figures, ...JSON.parse(output) };
}

const names = ['--first-name', 'Maria', '--last-name', 'Santos', '--email', 'maria@example.com'];
await run(['user', 'add', 'maria', ...names, '--role', 'manager', '--password-stdin'], env, {
  cli,
  input: password,
});
const taken = {};
for (const [name, part] of Object.entries(CASES)) {
  const file = join(env.DATA_DIR, 'mail.eml');
  writeFileSync(file, mailOf(part, `Re: ${name}`));
  taken[name] = await take(file);
}

const server = launch(['serve'], env, { cli });
while (!(await fetch(`http://127.0.0.1:${env.PORT}/login`).catch(() => undefined)))
  await sleep(100);
const maria = new Visitor(`http://127.0.0.1:${env.PORT}`);
await maria.submit('/login', 'Sign in', { login: 'maria', password });
const rows = {};
for (const [name, { outcome, ticketId, peakMb, mainMs }] of Object.entries(taken)) {
  const { html } = await maria.get(`/tickets/${ticketId}`);
  const kept = new Set(html.match(/line \d+/g)).size;
  rows[name] = {
    outcome,
    mainMs,
    peakMb,
    pageKb: Math.round(html.length / 1000),
    ...(kept && { lines: kept }),
  };
}
console.table(rows);
server.child.kill();
await server.ended;
rmSync(env.DATA_DIR, { recursive: true });
