/** One person's many pictures and pages don't hold up another's. */
import { expect, onTestFinished, test, vi } from 'vitest';
import { LANES } from '../../../src/platform/files/toolkit.ts';
import { arrivals, drawings, MAX_WAITING } from '../../../src/platform/files/turns.ts';
import { useDesk } from '../../support/desk.ts';
import { bmp, pdf, sendFile } from '../../support/pictures.ts';

const desk = useDesk();

/** Gives Emma `count` tasks that last until the result is called. */
function busy(turns, count) {
  let end;
  const ended = new Promise((resolve) => (end = resolve));
  const tasks = Array.from({ length: count }, () => turns.run(desk.ids.emma, () => ended));
  onTestFinished(() => end());
  return () => Promise.all([end(), ...tasks]);
}

test('a new picture waits for its sender’s others, and for nobody else’s', async () => {
  const upload = new File([await bmp()], 'a.bmp');
  const send = (who, description) =>
    who.submit('/tickets/new', 'Add ticket', { description, upload });
  const end = busy(arrivals, MAX_WAITING - 1);
  const [queued, worked] = [vi.spyOn(arrivals, 'run'), vi.spyOn(LANES.arriving, 'module')];
  const hers = send(desk.emma, 'Last in line');
  await expect.poll(() => queued.mock.calls.length, { timeout: 20_000 }).toBe(1);
  expect((await send(desk.eric, 'At once')).$('.files img')).toHaveLength(1);
  expect(worked).toHaveBeenCalledTimes(1);

  const form = await send(desk.emma, 'One too many');
  expect([form.status, form.value('description')]).toEqual([429, 'One too many']);
  expect(form.text).toContain('200 of your pictures and pages');
  await end();
  expect((await hers).$('.files img')).toHaveLength(1);
});

test('pages and edits are refused past the limit, for that person only and only meanwhile', async () => {
  const manual = (await sendFile(desk, pdf(['One']), 'a.pdf')).file;
  const picture = (await sendFile(desk, await bmp(), 'a.bmp')).file;
  const paths = [`${manual}/view`, `${manual}?size=large`, `${picture}?size=full`];
  const statuses = (who) => Promise.all(paths.map(async (path) => (await who.get(path)).status));
  const end = busy(drawings, MAX_WAITING);
  expect([await statuses(desk.emma), await statuses(desk.tom)]).toEqual([
    [429, 429, 429],
    [200, 200, 200],
  ]);
  const area = { tool: 'blackout', x: 0, y: 0, toX: 77, toY: 50 };
  const editor = await desk.emma.submit(`${picture}/edit`, 'Save picture', area);
  expect([editor.status, editor.value('toX')]).toEqual([429, '77']);
  await end();
  expect(await statuses(desk.emma)).toEqual([200, 200, 200]);
});
