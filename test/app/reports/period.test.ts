import { expect, test } from 'vitest';
import { periodAsked, stepsOf } from '../../../src/reports/period.ts';

const ZONE = 'Pacific/Auckland';
// Already 2 June in Auckland.
const asked = (query) => periodAsked(query, ZONE, new Date('2031-06-01T13:00Z'));

test.each([
  [{}, '2031-05-04', '2031-06-02', 720],
  [{ from: '', to: '' }, '2031-05-04', '2031-06-02', 720],
  [{ from: ' 2031-06-02 ' }, '2031-06-02', '2031-06-02', 24],
  [{ to: '2032-03-01' }, '2032-02-01', '2032-03-01', 720],
  [{ from: '2031-04-06', to: '2031-04-06' }, '2031-04-06', '2031-04-06', 25],
])('%j is from %s to %s, %d hours', (query, from, to, hours) => {
  const period = asked(query);
  expect([period.from, period.to, (+period.endsAt - +period.startsAt) / 3_600_000]).toEqual([
    from,
    to,
    hours,
  ]);
});

test.each([
  [{ from: '2031-06-03' }, 'The first day must not be after the last'],
  [{ from: '2020-01-01' }, 'A report covers ten years at most'],
  [{ from: '2031-02-29' }, 'First day must be a date'],
  [{ to: '2/6/2031' }, 'Last day must be a date'],
  [{ to: '0001-01-01' }, 'Last day must be a date'],
  [{ to: ['2031-06-01', '2031-06-02'] }, 'Last day must be a single piece of text'],
])('%j is refused', (query, problem) => expect(() => asked(query)).toThrow(problem));

test.each([
  ['2031-05-31', '2031-06-01', 'en-GB', ['31 May', '1 Jun'], 2],
  ['2031-05-31', '2031-06-01', 'de', ['31. Mai', '1. Juni'], 2],
  ['2031-01-01', '2031-03-01', 'en-GB', ['1 Jan', '6 Jan'], 9],
  ['2030-12-31', '2031-12-01', 'en-GB', ['Dec 2030', 'Jan 2031'], 13],
])('%s to %s in %s starts with %j, and has %d steps', (from, to, locale, labels, count) => {
  const steps = stepsOf(asked({ from, to }), ZONE, locale);
  expect(steps.slice(0, 2).map(({ label }) => label)).toEqual(labels);
  expect([steps.length, steps[0].from, steps.at(-1).to]).toEqual([count, from, to]);
});
