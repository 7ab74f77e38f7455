import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { STORIES } from '../../src/operations/demo/stories.ts';
import { csvLine } from '../../src/platform/web/csv.ts';
import { launch, run } from '../support/launch.ts';
import { folderWith, peakMegabytes, scratch, start } from './desks.ts';
import { bodyOf, timed } from './load.ts';

export async function features() {
  const DATA_DIR = await folderWith(100_000, 50_000);
  const token = (await run(['token', 'add', 'manager'], { DATA_DIR })).stdout.trim();
  const server = await start(DATA_DIR);
  const manager = await server.signIn('manager');
  const suggest = async () => {
    const body = JSON.stringify({
      subject: STORIES[0].subjects[0],
      description: STORIES[0].description,
    });
    return (
      await fetch(`${server.origin}/api/v1/suggestions`, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        body,
      })
    ).text();
  };
  const result = {
    'suggestion, ms': await timed(suggest, 'externalId'),
    'picker at 50,000 people, ms': await timed(
      bodyOf(manager, '/people/matches?q=grace+kim'),
      'Grace',
    ),
  };

  const before = peakMegabytes(server);
  const upload = new File([randomBytes(25 * 2 ** 20)], 'large.bin');
  const pages = await Promise.all(
    Array.from({ length: 10 }, () =>
      manager.submit('/tickets/new', 'Add ticket', { description: 'Large', upload }),
    ),
  );
  if (!pages.every(({ text }) => text.includes('large.bin'))) throw new Error('An upload failed');
  result['ten 25 MB uploads, MB more'] = peakMegabytes(server) - before;

  const from = new Date(Date.now() - 364 * 86_400_000).toISOString().slice(0, 10);
  const report = timed(bodyOf(manager, `/reports?from=${from}`), 'Resolved');
  result['console during a report, ms'] = await timed(bodyOf(manager, '/console'), '/tickets/');
  result['a year’s report, ms'] = await report;
  result['peak memory, MB'] = peakMegabytes(server);
  await server.stop();
  return result;
}

export async function importing() {
  const DATA_DIR = scratch();
  const rows = Array.from({ length: 100_000 }, (_, at) => {
    const { subjects, description, category, fix } = STORIES[at % STORIES.length];
    const created = new Date(Date.UTC(2020, 0, 1) + at * 1_800_000)
      .toISOString()
      .slice(0, 19)
      .replace('T', ' ');
    return [
      `OLD-${at}`,
      subjects[0],
      description.replaceAll('{n}', at),
      category,
      `user${at % 2000}@example.com`,
      'Closed',
      created,
      fix,
    ];
  });
  writeFileSync(
    join(DATA_DIR, 'old.csv'),
    [
      ['Key', 'Summary', 'Description', 'Category', 'Reporter', 'Status', 'Created', 'Comment'],
      ...rows,
    ]
      .map(csvLine)
      .join(''),
  );

  const began = performance.now();
  const running = launch(['import', 'tickets', 'old.csv'], { DATA_DIR });
  let peak = 0;
  while (running.child.exitCode === null) {
    peak = peakMegabytes(running) || peak;
    await sleep(100);
  }
  const { stdout, stderr } = await running.ended;
  if (!stdout.includes('100,000 imported')) throw new Error(stderr);
  return {
    '100,000 rows, s': Math.round((performance.now() - began) / 1000),
    'peak memory, MB': peak,
  };
}
