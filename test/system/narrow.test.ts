import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { useDesk } from '../support/desk.ts';

const open = useBrowser();
const desk = useDesk();
const PHONE = { viewport: { width: 360, height: 740 } };

/** Runs in the page: the words of tables that lie on more than one line. */
function brokenWords() {
  const texts = document.createTreeWalker(document.querySelector('.table'), NodeFilter.SHOW_TEXT);
  const broken = [];
  while (texts.nextNode()) {
    for (const { 0: word, index } of texts.currentNode.data.matchAll(/\w+/g)) {
      const range = new Range();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + word.length);
      if (range.getClientRects().length > 1) broken.push(word);
    }
  }
  return broken;
}

test('no table breaks a word on a phone', async () => {
  await desk.file(desk.emma, 'The photocopier misunderstands instructions');
  const page = await open(desk, 'maria', PHONE);
  for (const path of [
    '/console',
    '/people',
    '/admin/people',
    '/admin/queues',
    '/admin/audit',
    '/admin/outbox',
  ]) {
    await page.goto(path);
    expect(await page.evaluate(brokenWords), path).toEqual([]);
  }
});

test('a rule asks for an idle time only when it waits for one', async () => {
  const page = await open(desk, 'maria', { javaScriptEnabled: false });
  await page.goto('/admin/rules/new');
  expect(await page.getByLabel('Idle for', { exact: true }).isVisible()).toBe(false);
  await page.getByLabel('When a ticket').selectOption('idle');
  expect(await page.getByLabel('Idle for', { exact: true }).isVisible()).toBe(true);
});
