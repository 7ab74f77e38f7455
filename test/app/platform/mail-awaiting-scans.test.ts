import { afterAll, expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/util/time.ts';
import { startClamd } from '../../support/clamd.ts';
import { mailTo, useDesk } from '../../support/desk.ts';
import { sendFile } from '../../support/pictures.ts';

const clamd = await startClamd();
const desk = useDesk({ env: { CLAMD_URL: clamd.url } });
afterAll(() => clamd.stop());

test('a mail waits for the scan of its file, and keeps no other mail waiting', async () => {
  clamd.mood = 'down';
  await sendFile(desk, 'Fine', 'notes.txt');
  await desk.file(desk.eric, 'No files');
  const subjects = mailTo(await desk.mail(), 'tom').map(({ subject }) => subject);
  expect(subjects).toEqual([expect.stringContaining('No files')]);

  clamd.mood = 'well';
  const mails = [];
  for (const minutes of [2, 1]) {
    desk.advance(minutes * MINUTE);
    mails.push(...mailTo(await desk.mail(), 'tom'));
  }
  expect(mails).toMatchObject([{ attachments: [{ filename: 'notes.txt' }] }]);
  expect(mails[0].text).not.toContain('is held');
});
