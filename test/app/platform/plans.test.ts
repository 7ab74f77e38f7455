import { expect, test } from 'vitest';
import { readSources } from '../../../src/platform/db/schema.ts';
import { plans } from '../../../src/platform/db/sqlite/plans.ts';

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
