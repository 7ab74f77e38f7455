import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { apiOf } from '../support/api.ts';
import { startDesk } from '../support/desk.ts';
import { run } from '../support/program.ts';
import { scoringData } from '../support/scoring.ts';

const rowsOf = (name) =>
  parse(readFileSync(scoringData('tickets', name)), { columns: true, bom: true });

async function deskWith(name, ...options) {
  const desk = await startDesk();
  const { code, stdout } = await run(
    ['import', 'tickets', scoringData('tickets', name), '--requester', 'emma', ...options],
    desk.env,
  );
  expect([code, stdout]).toEqual([
    0,
    expect.stringContaining(`${rowsOf(name).length.toLocaleString('en')} imported`),
  ]);
  const api = await apiOf(desk, 'maria');
  return async (text) => (await api('POST /suggestions', text)).body;
}

test('the first category is right at least as often as a linear SVM’s: 791 of 1,000', async () => {
  const suggest = await deskWith(
    'it-tickets-train.csv',
    '--map',
    'Document=description',
    '--map',
    'Topic_group=category',
  );
  let right = 0;
  for (const row of rowsOf('it-tickets-test.csv')) {
    const { categories } = await suggest({ description: row.Document, limit: 1 });
    if (categories[0].name.toLowerCase() === row.Topic_group.toLowerCase()) right++;
  }
  console.log(`Categories: ${right} of 1000`);
  expect(right).toBeGreaterThanOrEqual(791);
}, 600_000);

test('a duplicate’s original is among the first ten at least as often as with TF-IDF: 54 of 66', async () => {
  const suggest = await deskWith('gitbugs-hadoop.csv');
  const reports = new Map(rowsOf('gitbugs-hadoop.csv').map((row) => [row['Issue id'], row]));
  const links = rowsOf('gitbugs-hadoop-duplicates.csv').flatMap((row) =>
    row['Duplicate id'].split(/, */).map((id) => [row['Issue id'], id].sort().join()),
  );
  const pairs = [...new Set(links)]
    .map((pair) => pair.split(','))
    .filter((pair) => pair.every((id) => reports.has(id)));
  let right = 0;
  for (const [earlier, later] of pairs) {
    const { tickets } = await suggest({
      subject: reports.get(later).Summary,
      description: reports.get(later).Description,
      limit: 11,
    });
    if (
      tickets
        .filter(({ externalId }) => externalId !== later)
        .slice(0, 10)
        .some(({ externalId }) => externalId === earlier)
    )
      right++;
  }
  console.log(`Duplicates: ${right} of ${pairs.length}`);
  expect(pairs).toHaveLength(66);
  expect(right).toBeGreaterThanOrEqual(54);
}, 600_000);
