import { expect, test } from 'vitest';
import { expectAccessible, loading, press, useBrowser } from '../support/browser.ts';
import { startDesk } from '../support/desk.ts';
import { look, quarters } from '../support/pictures.ts';

const open = useBrowser();

test('a screenshot is pasted, blacked out by dragging, and sent', async () => {
  const desk = await startDesk();
  const page = await open(desk, 'emma', { permissions: ['clipboard-write', 'clipboard-read'] });
  await page.goto('/tickets/new');
  await page.getByLabel('What is the problem?').fill('See the picture');
  const bytes = [...(await quarters(1200, 600).png().toBuffer())];
  await page.evaluate((data) => {
    const blob = new Blob([new Uint8Array(data)], { type: 'image/png' });
    return navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]);
  }, bytes);
  await page.keyboard.press('Control+v');
  await page.getByRole('button', { name: 'Edit image.png' }).waitFor();
  await expectAccessible(page);
  await press(page, 'Edit image.png');
  await expectAccessible(page);

  const { x, y, width, height } = await page.locator('.canvas img').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 5, y - 5, { steps: 3 });
  await loading(page, () => page.mouse.up());
  await press(page, 'Save picture');
  await press(page, 'Add ticket');

  const ticket = await desk.tom.get('/tickets/1');
  const sent = await look(
    (await desk.tom.get(ticket.$('.files a').attr('href').replace('/view', ''))).bytes,
  );
  expect([ticket.all('h1')[0], sent.size, sent.corners, sent.at(590, 290)]).toEqual([
    'See the picture',
    '1200×600',
    'KGBW',
    'K',
  ]);
});
