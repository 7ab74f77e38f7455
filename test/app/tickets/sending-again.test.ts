/** Going back to a form, and sending the same words with something else. */
import { expect, test } from 'vitest';
import { useDesk } from '../../support/desk.ts';

const desk = useDesk();
const upload = new File(['forgotten'], 'steps.txt');

test('a reply counts again with a file or other formatting, and otherwise once', async () => {
  const path = await desk.file(desk.emma, 'Help');
  const form = await desk.emma.get(path);
  const bold = { bodyHtml: '<p>See <b>this</b></p>' };
  const counts = [];
  for (const more of [{}, {}, { upload }, { upload }, bold, bold])
    counts.push(
      (await form.press('Send reply', { body: 'See this', ...more })).all('.reply').length,
    );
  expect(counts).toEqual([1, 1, 2, 2, 3, 3]);
});

test('so does a new ticket', async () => {
  const form = await desk.emma.get('/tickets/new');
  const ids = [];
  for (const more of [{}, {}, { upload }, { upload }])
    ids.push((await form.press('Add ticket', { description: 'See this', ...more })).id);
  expect(ids.map((id) => id - ids[0])).toEqual([0, 0, 1, 1]);
});
