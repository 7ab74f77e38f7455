import { expect, test } from 'vitest';
import { expectAccessible, loading, press, useBrowser } from '../support/browser.ts';
import { startDesk } from '../support/desk.ts';
import { look, quarters } from '../support/pictures.ts';

const open = useBrowser();

test('a screenshot is pasted, blacked out by dragging, and sent', async () => {
  const desk = await startDesk();
  const page = await open(desk, 'emma', { permissions: ['clipboard-write', 'clipboard-read'] });
  await page.goto('/tickets/new');
  await page.getByLabel('What is the problem?').fill('See the picture\n');
  const bytes = [...(await quarters(1200, 600).png().toBuffer())];
  await page.evaluate((data) => {
    const blob = new Blob([new Uint8Array(data)], { type: 'image/png' });
    return navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]);
  }, bytes);
  await page.keyboard.press('Control+v');
  await page.getByRole('button', { name: 'Black out image.png' }).waitFor();
  await expectAccessible(page);
  await press(page, 'Black out image.png');
  await expectAccessible(page);

  const { x, y, width, height } = await page.locator('.canvas img').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 5, y - 5, { steps: 3 });
  await loading(page, () => page.mouse.up());
  await press(page, 'Save picture');
  /** The red of the top left corner, as the editor shows it. */
  const shownRed = () =>
    page.locator('.rich-picture img').evaluate(async (picture) => {
      await picture.decode();
      const canvas = new OffscreenCanvas(9, 9).getContext('2d');
      canvas.drawImage(picture, 0, 0);
      return canvas.getImageData(5, 5, 1, 1).data[0];
    });
  expect(await shownRed()).toBeLessThan(20);
  // Back past the picture editor's two pages, to the form as it was left.
  await loading(page, () => page.evaluate('history.go(-3)'));
  expect(await shownRed()).toBeLessThan(20);
  await press(page, 'Add ticket');

  const ticket = await desk.tom.get('/tickets/1');
  const sent = await look(
    (await desk.tom.get(ticket.$('.prose a').attr('href').replace('/view', ''))).bytes,
  );
  expect([ticket.all('h1')[0], sent.size, sent.corners, sent.at(590, 290)]).toEqual([
    'See the picture',
    '1200×600',
    'KGBW',
    'K',
  ]);
});
