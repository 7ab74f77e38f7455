/**
 * Ten black-outs on a 48-megapixel photo, made one by one as in a browser, while someone else keeps
 * uploading a screenshot. Memory is that of the server and its child processes together. Linux only.
 *
 *     npx tsx test/bench/pictures.ts [another build's cli.js]
 */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { freePort, launch, run } from '../support/launch.ts';
import { png, quarters } from '../support/pictures.ts';
import { Visitor } from '../support/visitor.ts';

const [cli, password] = [process.argv[2], 'correct horse battery'];
const env = {
  DATA_DIR: mkdtempSync(join(tmpdir(), 'deskhand-bench-')),
  PORT: String(await freePort()),
  NODE_OPTIONS: '--max-old-space-size=1536 --max-semi-space-size=8',
};

function residentMb(pid) {
  try {
    const own = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + residentMb(child), own);
  } catch {
    return 0;
  }
}

async function signedIn(login) {
  const names = ['--first-name', login, '--last-name', 'Tester', '--email', `${login}@example.com`];
  const args = ['user', 'add', login, ...names, '--role', 'employee', '--password-stdin'];
  await run(args, env, { cli, input: password });
  const visitor = new Visitor(`http://127.0.0.1:${env.PORT}`);
  await visitor.submit('/login', 'Sign in', { login, password });
  return visitor;
}

async function blackOut(visitor, file) {
  let page = await visitor.get(`${file}/edit`);
  for (let n = 0; n < 10; n++) {
    const [x, y] = [n * 700, n * 500];
    page = await page.press('Apply', { tool: 'blackout', x, y, toX: x + 1200, toY: y + 300 });
    await visitor.get(page.$('.canvas img').attr('src'));
  }
  const { notice } = await page.press('Save picture');
  if (!notice) throw new Error('The picture was not saved');
}

const noise = { type: 'gaussian', mean: 128, sigma: 30 };
const grain = await sharp({ create: { width: 1000, height: 750, channels: 3, noise } })
  .png()
  .toBuffer();
const photo = await sharp(grain).resize(8000, 6000).jpeg({ quality: 85 }).toBuffer();
const screenshot = await png('screen.png', quarters(1280, 720));

const server = launch(['serve'], env, { cli });
try {
  while (!server.stdout.includes('is serving') && server.child.exitCode === null) await sleep(100);
  const [editor, other] = [await signedIn('editor'), await signedIn('other')];
  const add = (visitor, upload) =>
    visitor.submit('/tickets/new', 'Add ticket', { description: 'Look', upload });
  const ticket = await add(editor, new File([photo], 'photo.jpg'));
  // Whatever prepared the photo has ended by then.
  await sleep(6000);

  const [waits, started, before] = [[], performance.now(), residentMb(server.child.pid)];
  let [peak, seconds] = [0, 0];
  const sampling = setInterval(() => (peak = Math.max(peak, residentMb(server.child.pid))), 10);
  const editing = blackOut(editor, ticket.$('.files a').attr('href').replace('/view', '')).finally(
    () => (seconds = (performance.now() - started) / 1000),
  );
  while (!seconds) {
    const sent = performance.now();
    await add(other, screenshot);
    waits.push(performance.now() - sent);
    await sleep(300);
  }
  await editing.finally(() => clearInterval(sampling));
  waits.sort((a, b) => a - b);
  console.table({
    'memory before, MB': Math.round(before),
    'peak memory, MB': Math.round(peak),
    'ten black-outs and saving, s': Number(seconds.toFixed(1)),
    'other upload, median ms': Math.round(waits[waits.length >> 1]),
    'other upload, slowest ms': Math.round(waits.at(-1)),
  });
} finally {
  server.child.kill();
  await server.ended;
  rmSync(env.DATA_DIR, { recursive: true });
}
