import { expect, test } from 'vitest';
import { expectAccessible, loading, textOf, useBrowser } from '../support/browser.ts';
import { startDesk } from '../support/desk.ts';
import { eventually } from '../support/program.ts';

const open = useBrowser();

test('triage by keyboard alone', async () => {
  const desk = await startDesk();
  for (const subject of ['Spam two', 'Spam one', 'Frozen screen', 'Lost mouse'])
    await desk.file(desk.emma, subject);
  await desk.tom.submit('/canned/new', 'Save', {
    name: 'Restart',
    body: 'Please restart, {firstName}.',
  });
  const page = await open(desk, 'tom');
  const { keyboard } = page;
  const keys = async (...pressed) => {
    for (const key of pressed) await keyboard.press(key);
  };
  const going = (key) => loading(page, () => keyboard.press(key));
  async function command(text) {
    await keys('Control+k');
    await page.getByRole('combobox', { name: 'Command' }).waitFor();
    await keyboard.type(text);
    await expectAccessible(page);
    await going('Enter');
  }

  await keys('j', 'j', 'k');
  await going('o');
  await going('c');
  await keys('n');
  await keyboard.type('Check the drawer');
  await going('Control+Enter');
  await keys('r');
  await keyboard.type('It was in the drawer');
  await keys('Escape');
  await going('e');
  const first = await desk.tom.get('/tickets/4');
  expect([
    first.value('statusId'),
    first.value('assigneeId'),
    ...first.all('.note .text, .reply .text'),
  ]).toEqual(['Resolved', 'Tom Okafor', 'Check the drawer', 'It was in the drawer']);

  await going('j');
  await command('canned rest');
  await keys('Escape');
  await going('w');
  expect(await textOf(page)).toMatch(/Frozen screen Waiting for requester[^]*Please restart, Emma/);

  await going('u');
  await keys('j', 'j', 'x', 'j', 'x', 'b', 'Tab');
  await keyboard.type('Closed');
  await keys('Tab', 'Tab', 'Tab');
  await going('Enter');
  expect(await textOf(page)).toContain('Changed 2 tickets');

  await keys('/');
  await keyboard.type('drawer');
  await going('Enter');
  await keys('j');
  await going('Enter');
  expect(await textOf(page, 'h1')).toBe('Lost mouse');
  await command('3');
  expect(await textOf(page, 'h1')).toBe('Frozen screen');

  await keys('?');
  expect(await textOf(page, 'dialog')).toContain('Next or previous ticket');
  await expectAccessible(page);
});

test('a draft survives a reload, and news is announced without moving anything', async () => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, 'Watched');
  const [tom, tina] = [await open(desk, 'tom'), await open(desk, 'tina')];
  const comeBack = (page) => page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");

  await desk.tina.get(path);
  await tom.goto(path);
  await tom.getByLabel('Internal note').check();
  await tom.getByLabel('Message').fill('Half a note');
  await tom.reload();
  expect([
    await tom.locator('[name=body]').inputValue(),
    await tom.getByLabel('Internal note').isChecked(),
  ]).toEqual(['Half a note', true]);

  await desk.emma.submit(path, 'Send reply', { body: 'More' });
  await desk.file(desk.emma, 'Newcomer');
  await comeBack(tom);
  await eventually(async () =>
    expect(await textOf(tom, '[data-others]')).toMatch(/Tina Nair.*Something new has arrived/),
  );
  await comeBack(tina);
  await tina.getByText('This list has news').waitFor();
  expect(await textOf(tina)).not.toContain('Newcomer');
});
