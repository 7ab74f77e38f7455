import { expect, test } from 'vitest';
import { expectAccessible, loading, press, useBrowser } from '../support/browser.ts';
import { useDesk } from '../support/desk.ts';
import { look, png } from '../support/pictures.ts';

const open = useBrowser();
const desk = useDesk();

async function editor() {
  const ticket = await desk.emma.submit('/tickets/new', 'Add ticket', {
    description: 'Look',
    upload: await png(),
  });
  const file = ticket.$('.files a').attr('href').replace('/view', '');
  const page = await open(desk, 'emma');
  await page.goto(`${file}/edit`);
  const saved = async () => {
    await press(page, 'Save picture');
    return look((await desk.emma.get(file)).bytes);
  };
  return { page, saved, box: await page.locator('.canvas img').boundingBox() };
}

test('a drag is one edit, even when Apply is pressed after it', async () => {
  const { page, saved, box } = await editor();
  await page.mouse.move(box.x + 100, box.y + 50);
  await page.mouse.down();
  await page.mouse.move(box.x + 220, box.y + 120);
  await loading(page, () => page.mouse.up());
  await press(page, 'Apply');
  await expectAccessible(page);
  expect((await saved()).corners).toBe('RGBK');
});

test('words that are placed and typed are saved without Apply', async () => {
  const { page, saved, box } = await editor();
  await page.getByLabel('Text', { exact: true }).check();
  await page.getByLabel('Colour').fill('#000000');
  await page.mouse.click(box.x + 110, box.y + 60);
  await page.keyboard.type('WWWW');
  expect((await saved()).count('K')).toBeGreaterThan(20);
});
