import { expect, test } from 'vitest';
import { readSources } from '../../../src/platform/db/schema.ts';
import { plans } from '../../../src/platform/db/sqlite/plans.ts';
import { planOf } from '../../support/schema.ts';

const recompiled = readSources('sqlite').flatMap(({ name, sql }) =>
  sql
    .split(/;$/m)
    .filter((statement) => /OPTION \(RECOMPILE\)\s*$/.test(statement))
    .map((statement) => [name, statement]),
);

test.each(recompiled)('%s loses each absent filter, however its SQL is wrapped', (_name, sql) => {
  const absent = Object.fromEntries(sql.match(/(?<=@)\w+/g).map((name) => [name, null]));
  const plan = plans(sql, (text) => text).planFor(absent);
  expect(plan).not.toMatch(/(AND|WHERE)\s+\(\s*@\w+ IS NULL\s+OR/);
});

test('no procedure reads every message, or indexes a table on the fly', () => {
  const steps = readSources('sqlite')
    .filter(({ kind }) => kind === 'PROCEDURE')
    .flatMap(({ name }) => planOf(name).map((step) => `${name}: ${step}`));
  expect(steps.filter((step) => /SCAN ticket_event\b|AUTOMATIC/.test(step))).toEqual([]);
});
