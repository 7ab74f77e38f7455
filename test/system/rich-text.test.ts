import { expect, test } from 'vitest';
import { expectAccessible, press, useBrowser } from '../support/browser.ts';
import { startDesk } from '../support/desk.ts';
import { png } from '../support/pictures.ts';
import { editorOn, paste } from '../support/writing.ts';

const open = useBrowser();

const WORD = `<html xmlns:w="urn:schemas-microsoft-com:office:word"><body>
<p class=MsoNormal><b><span style='font-family:Calibri;color:red'>Steps</span></b><o:p></o:p></p>
<p class=MsoNormal><o:p>&nbsp;</o:p></p>
<p class=MsoListParagraph style='mso-list:l0 level1 lfo1'><span style='mso-list:Ignore'>1.</span>Unplug it</p>
</body></html>`;

test('an article is pasted from Word, given pictures, and then offered while someone types', async () => {
  const desk = await startDesk();
  await (
    await desk.tom.submit('/albums/new', 'Save', { title: 'Cables' })
  ).press('Add to the album', { upload: await png('dock.png') });
  const page = await open(desk, 'tom', { permissions: ['clipboard-write'] });
  await page.goto('/kb/new');
  await page.getByLabel('Title').fill('Dock trouble');
  await editorOn(page);
  await paste(page, { 'text/html': WORD });
  await page.getByText('Take a picture from an album').click();
  await page.getByRole('button', { name: 'dock.png' }).click();
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Add a picture', exact: true }).click();
  await (
    await choosing
  ).setFiles({
    name: 'new.png',
    mimeType: 'image/png',
    buffer: Buffer.from(await (await png()).arrayBuffer()),
  });
  await page.locator('.rich-picture img').nth(1).waitFor();
  await expectAccessible(page);
  await press(page, 'Save');

  const article = await desk.emma.get('/kb/1');
  expect(article.$('.prose > p:first-child strong').text()).toBe('Steps');
  expect(article.$('.prose > p + ol > li').text()).toBe('Unplug it');
  const pictures = article
    .$('.prose img')
    .toArray()
    .map(({ attribs }) => desk.emma.get(attribs.src));
  expect((await Promise.all(pictures)).map(({ status }) => status)).toEqual([200, 200]);

  const form = await open(desk, 'emma');
  await form.goto('/tickets/new');
  await form.getByLabel('What is the problem?').fill('My dock is dead');
  await form.getByRole('link', { name: 'Dock trouble' }).waitFor();
});
