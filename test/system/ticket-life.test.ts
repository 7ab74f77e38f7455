import { expect, test } from 'vitest';
import { expectAccessible, follow, press, textOf, useBrowser } from '../support/browser.ts';
import { mailTo, startDesk } from '../support/desk.ts';

const open = useBrowser();

test.each([true, false])('a ticket’s whole life, JavaScript: %s', async (javaScriptEnabled) => {
  const desk = await startDesk();
  const [emma, tom, maria] = await Promise.all(
    ['emma', 'tom', 'maria'].map((login) => open(desk, login, { javaScriptEnabled })),
  );

  await follow(maria, 'Administration');
  await follow(maria, 'Categories');
  await maria.getByLabel('New category').fill('Printing');
  await maria.getByLabel('Queue').selectOption('IT support');
  await press(maria, 'Add');

  await follow(emma, 'Add a ticket');
  await press(emma, 'Add ticket');
  expect(await textOf(emma, '[role=alert]')).toContain('Describe the problem');
  if (javaScriptEnabled) await expectAccessible(emma);
  await emma.getByLabel('What is the problem?').fill('The printer eats paper');
  await emma.getByLabel('Category').selectOption('Printing');
  await press(emma, 'Add ticket');
  expect(await textOf(emma)).toContain('Ticket added. Ticket number is 1');

  await follow(tom, 'Unassigned');
  await follow(tom, 'The printer eats paper');
  await press(tom, 'Claim this ticket');
  await tom.getByLabel('Internal note').check();
  await tom.getByLabel('Message').fill('Third time this week');
  if (javaScriptEnabled) await expectAccessible(tom);
  await press(tom, 'Add note');
  await tom.getByLabel('Message').fill('I have changed the roller.');
  await press(tom, 'Send and resolve');

  const mail = mailTo(await desk.mail(), 'emma').at(-1);
  expect(mail.text).toContain('I have changed the roller.');
  await emma.goto(/Open the ticket: (\S+)/.exec(mail.text)[1]);
  expect(await textOf(emma)).toContain('I have changed the roller.');
  expect(await textOf(emma)).not.toContain('Third time');
  await press(emma, 'Close ticket');
  expect(await textOf(emma, '.heading')).toContain('Closed');

  await follow(maria, 'Administration');
  await follow(maria, 'Audit log');
  expect(await textOf(maria)).toContain('Added the category “Printing”');
});

test('the menu opens on a phone without JavaScript', async () => {
  const desk = await startDesk();
  const page = await open(desk, 'tom', {
    javaScriptEnabled: false,
    viewport: { width: 360, height: 700 },
  });
  await page.getByRole('button', { name: 'Menu' }).click();
  await follow(page, 'My tickets');
  expect(await textOf(page, 'h1')).toBe('My tickets');
});
