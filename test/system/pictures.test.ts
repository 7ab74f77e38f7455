import { expect, test } from 'vitest';
import { expectAccessible, loading, press, useBrowser } from '../support/browser.ts';
import { useDesk } from '../support/desk.ts';
import { hugeQuarters, look, pdf, png, sendFile, tiffPages } from '../support/pictures.ts';
import { eventually } from '../support/program.ts';
import { editorOn, transfer } from '../support/writing.ts';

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

test('a drag on the enlarged picture covers the same pixels, and it stays enlarged', async () => {
  const { page, saved } = await editor();
  await page.getByLabel('Zoom in').check();
  const box = await page.locator('.canvas img').boundingBox();
  await page.mouse.move(box.x + 150, box.y + 75);
  await page.mouse.down();
  await page.mouse.move(box.x + 320, box.y + 170);
  await loading(page, () => page.mouse.up());
  expect([box.width, await page.getByLabel('Zoom in').isChecked()]).toEqual([300, true]);
  const { at } = await saved();
  expect([at(98, 75), at(102, 52), at(150, 48)]).toEqual(['B', 'K', 'G']);
});

test('words that are placed and typed are saved without Apply', async () => {
  const { page, saved, box } = await editor();
  await page.getByLabel('Text', { exact: true }).check();
  await page.getByLabel('Colour').fill('#000000');
  await page.mouse.click(box.x + 110, box.y + 60);
  await page.keyboard.type('WWWW');
  expect((await saved()).count('K')).toBeGreaterThan(20);
});

const PHONE = { viewport: { width: 360, height: 640 } };
const long = async (width, height) =>
  sendFile(desk, await (await hugeQuarters(width, height)).png().toBuffer(), 'long.png');
const boxOf = (page, selector) => page.locator(selector).first().boundingBox();
const scrolled = (page, side) =>
  page.locator('.frame').evaluate((frame, name) => frame[name], side);

test('a tall screenshot fills a phone’s width, and is zoomed and scrolled by keyboard without JavaScript', async () => {
  const { ticket } = await long(1080, 20_000);
  const page = await open(desk, 'emma', { ...PHONE, javaScriptEnabled: false });
  await page.goto(ticket.path);
  await page.locator('.files img').scrollIntoViewIfNeeded();
  await eventually(async () =>
    expect((await boxOf(page, '.files img')).width).toBeGreaterThan(250),
  );
  const enter = (name) => loading(page, () => page.getByRole('link', { name }).press('Enter'));
  await enter('Show all');
  const { width, height } = await boxOf(page, '.frame img');
  expect([width > 300, Math.round(height / width)]).toEqual([true, 19]);

  await enter('100%');
  expect((await boxOf(page, '.frame img')).width).toBe(1080);
  // Chromium drops keys until a page is first painted, and while it scrolls.
  const scrollsBy = (key, side, past) =>
    eventually(async () => {
      await page.keyboard.press(key);
      expect(await scrolled(page, side)).toBeGreaterThan(past);
    });
  await scrollsBy('End', 'scrollTop', 19_000);
  await scrollsBy('ArrowRight', 'scrollLeft', 0);
});

test('zooming keeps the place, and so does a black-out far down a tall picture', async () => {
  const { file } = await long(600, 12_000);
  const page = await open(desk, 'emma');
  const toMiddle = () =>
    page
      .locator('.frame')
      .evaluate((frame) => frame.scrollTo(0, (frame.scrollHeight - frame.clientHeight) / 2));
  await page.goto(`${file}/view?zoom=100`);
  await toMiddle();
  await loading(page, () => page.locator('.frame').press('+'));
  expect((await boxOf(page, '.frame img')).width).toBe(1200);
  expect(Math.abs((await scrolled(page, 'scrollTop')) - 11_750)).toBeLessThan(100);

  await page.goto(`${file}/edit`);
  await toMiddle();
  const [box, top] = [await boxOf(page, '.canvas img'), await scrolled(page, 'scrollTop')];
  expect(box.width).toBe(600);
  await page.mouse.move(box.x + 100, box.y + 5900);
  await page.mouse.down();
  await page.mouse.move(box.x + 200, box.y + 5950);
  await loading(page, () => page.mouse.up());
  expect(Math.abs((await scrolled(page, 'scrollTop')) - top)).toBeLessThan(3);
  await press(page, 'Save picture');
  const { at } = await look((await desk.emma.get(file)).bytes);
  expect([at(150, 5890), at(150, 5925), at(150, 5960)]).toEqual(['R', 'K', 'R']);
});

test('a wide picture, a scan, a PDF and a log are accessible on a phone', async () => {
  const page = await open(desk, 'emma', PHONE);
  await page.goto(`${(await long(9000, 400)).file}/view`);
  expect((await boxOf(page, '.frame img')).height).toBe(400);
  await expectAccessible(page);
  const others = [
    [await tiffPages('RG'), 'scan.tif'],
    [pdf(['One', 'Two']), 'manual.pdf'],
    [`${'unbroken'.repeat(99)}\n`.repeat(20), 'app.log'],
  ];
  for (const [bytes, name] of others) {
    await page.goto(`${(await sendFile(desk, bytes, name)).file}/view`);
    expect(await page.locator('.frame').evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(
      0,
    );
    await expectAccessible(page);
  }
});

test('a tall screenshot that is pasted into a text can be read there', async () => {
  const page = await open(desk, 'emma');
  await page.goto('/tickets/new');
  const bytes = await (await hugeQuarters(600, 6000)).png().toBuffer();
  await transfer(await editorOn(page), 'paste', {
    files: [{ name: 'a.png', type: 'image/png', bytes }],
  });
  await eventually(async () =>
    expect((await boxOf(page, '.rich-picture img')).width).toBeGreaterThan(300),
  );
});
