import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { run } from '../support/program.ts';
import { scoringData } from '../support/scoring.ts';

const expectations = JSON.parse(readFileSync(scoringData('mail', 'expected.json'), 'utf8'));
const collapsed = (text) => text.replace(/\s+/g, ' ').trim();
const read = new Map();

beforeAll(async () => {
  const { stdout } = await run(
    ['mail', 'inspect', ...expectations.map(({ file }) => file)],
    {},
    { cwd: scoringData('mail') },
  );
  for (const mail of stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)))
    read.set(mail.file, mail);
});

test.each(expectations)('$file', ({ file, kind, from, subject, attachments, keeps, drops }) => {
  const mail = read.get(file);
  expect(mail.kind).toBe(kind);
  if (from) expect(mail.from?.toLowerCase()).toBe(from.toLowerCase());
  if (subject !== undefined) expect(collapsed(mail.subject)).toBe(collapsed(subject));
  if (attachments) expect(mail.attachments).toEqual(attachments);
  if (keeps) expect(collapsed(mail.text)).toContain(collapsed(keeps));
  if (drops) expect(collapsed(mail.text)).not.toContain(collapsed(drops));
  if (drops) expect(collapsed(mail.quoted.replace(/^[> ]+/gm, ''))).toContain(collapsed(drops));
});
