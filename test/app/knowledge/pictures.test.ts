import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LANES } from '../../../src/platform/files/toolkit.ts';
import { mailTo, PASSWORD, startDesk, useDesk } from '../../support/desk.ts';
import {
  hugeQuarters,
  look,
  png,
  quarters,
  sendFile,
  storedFiles,
} from '../../support/pictures.ts';
import { serve } from '../../support/program.ts';
import { Visitor } from '../../support/visitor.ts';

const desk = useDesk();
const AREA = { tool: 'blackout', x: 0, y: 0, toX: 100, toY: 50 };

async function editor(visitor = desk.emma) {
  const ticket = await visitor.submit('/tickets/new', 'Add ticket', {
    description: 'Look',
    upload: await png(),
  });
  return (await visitor.get(ticket.$('.files a').attr('href'))).follow('Edit the picture');
}

async function saved(page, fields) {
  const viewer = await page.press('Save picture', fields);
  return look((await page.visitor.get(viewer.path.replace('/view', ''))).bytes);
}

const after = async (fields, visitor) =>
  saved(await (await editor(visitor)).press('Apply', fields));

describe('the editor', () => {
  test.each([
    ['Rotate right', '100×200', 'BRWG'],
    ['Rotate left', '100×200', 'GWRB'],
    ['Rotate half-way', '200×100', 'WBGR'],
    ['Flip left to right', '200×100', 'GRWB'],
    ['Flip top to bottom', '200×100', 'BWRG'],
    ['Flip and rotate left', '100×200', 'RBGW'],
    ['Flip and rotate right', '100×200', 'WGBR'],
  ])('%s', async (button, size, corners) => {
    expect(await saved(await (await editor()).press(button))).toMatchObject({ size, corners });
  });

  test('resizes within bounds, and crops', async () => {
    expect(await after({ tool: 'resize', width: 100, height: 900 })).toMatchObject({
      size: '100×50',
      corners: 'RGBW',
    });
    expect(await after({ tool: 'crop', x: 999, y: 90, toX: 120, toY: 10 })).toMatchObject({
      size: '80×80',
      corners: 'GGWW',
    });
    const outside = await (
      await editor()
    ).press('Apply', { tool: 'crop', x: 300, y: 0, toX: 400, toY: 9 });
    expect(outside.errors).toEqual(['Choose an area inside the picture, which is 200 × 100']);
  });

  test('draws a rectangle and an arrow in the chosen colour', async () => {
    const span = { x: 110, y: 60, toX: 190, colour: '#0000ff' };
    const box = await after({ tool: 'rectangle', ...span, toY: 90 });
    expect([box.at(150, 60), box.at(110, 75), box.at(150, 75)]).toEqual(['B', 'B', 'W']);
    const arrow = await after({ tool: 'arrow', ...span, y: 75, toY: 75 });
    expect([arrow.at(150, 75), arrow.at(176, 67), arrow.at(176, 82), arrow.at(122, 67)]).toEqual([
      'B',
      'B',
      'B',
      'W',
    ]);
  });

  test('writes text in each font and size, on a machine with no fonts', async () => {
    const FONTCONFIG_FILE = join(desk.storage.folder, 'no-fonts.conf');
    writeFileSync(FONTCONFIG_FILE, '<fontconfig/>');
    const visitor = new Visitor(
      (await serve({ ...desk.env, PORT: undefined, SMTP_URL: '', FONTCONFIG_FILE })).origin,
    );
    await visitor.submit('/login', 'Sign in', { login: 'emma', password: PASSWORD });
    const ink = async (words, font, size = 30) =>
      (
        await after({ tool: 'text', words, font, size, x: 5, y: 5, colour: '#000000' }, visitor)
      ).count('K');

    const fonts = [
      await ink('W<&>', 'sans'),
      await ink('W<&>', 'bold'),
      await ink('W<&>', 'serif'),
      await ink('W<&>', 'mono'),
    ];
    expect(new Set(fonts).size).toBe(4);
    expect(await ink('W<&>', 'sans', 60)).toBeGreaterThan(3 * fonts[0]);
    // Empty boxes in place of letters would be the same for both.
    expect(await ink('WWW', 'sans')).toBeGreaterThan(2 * (await ink('iii', 'sans')));
  });

  test('saves, or turns, with what was typed but not applied', async () => {
    expect((await saved(await editor(), AREA)).corners).toBe('KGBW');
    const words = { tool: 'text', words: 'Hi', size: 30, colour: '#000000' };
    expect((await saved(await editor(), words)).count('K')).toBeGreaterThan(50);
    const turned = await (await editor()).press('Rotate half-way', AREA);
    expect((await saved(turned)).corners).toBe('WBGK');
  });

  test('refuses to save half an edit, or one that was typed for another tool', async () => {
    const half = await (await editor()).press('Save picture', { ...AREA, toY: '' });
    expect([half.errors.length, half.value('toX')]).toEqual([1, '100']);
    const stray = await (await editor()).press('Save picture', { ...AREA, tool: 'resize' });
    expect(stray.errors[0]).toContain('typed for another tool');
  });

  test('makes no second edit when Apply is pressed again', async () => {
    const once = await (await editor()).press('Apply', { ...AREA, x: 100, toX: 200 });
    expect((await saved(await once.press('Apply'))).corners).toBe('RKBW');
    expect((await (await editor()).press('Apply')).errors[0]).toContain('Drag on the picture');
  });

  test('undoes the last step, and previews the rest', async () => {
    const page = await (
      await (await (await editor()).press('Rotate right')).press('Apply', AREA)
    ).press('Undo');
    expect(
      (await look((await desk.emma.get(page.$('.canvas img').attr('src'))).bytes)).corners,
    ).toBe('BRWG');
    expect((await saved(page)).corners).toBe('BRWG');
  });

  test('leaves no stored file with a blacked-out region, and a stale editor can’t bring it back', async () => {
    const own = await startDesk();
    const [first, second] = await editor(own.emma).then(async (page) => [
      page,
      await own.tom.get(page.path),
    ]);
    const stale = await second.press('Rotate half-way');
    expect(
      (await saved(await first.press('Apply', { tool: 'blackout', x: 0, y: 0, toX: 100, toY: 50 })))
        .corners,
    ).toBe('KGBW');
    const refused = await stale.press('Save picture');
    expect([refused.status, (await saved(refused)).corners]).toEqual([409, 'WBGK']);
    expect(
      await Promise.all(storedFiles(own).map(async (path) => (await look(path)).count('R'))),
    ).toEqual([0, 0, 0, 0]);
  });

  test('holds up nobody’s upload, however long it draws', async () => {
    const photo = await (await hugeQuarters(4000, 3000)).jpeg().toBuffer();
    const { file } = await sendFile(desk, photo, 'photo.jpg');
    const editing = await desk.emma.get(`${file}/edit`);
    // The lane is given a task that ends only when the test lets it.
    const gate = join(desk.storage.folder, 'gate');
    const busy = LANES.editing.module(new URL('../../support/gated-task.js', import.meta.url));
    const saving = Promise.all([busy('waitFor', gate), editing.press('Save picture', AREA)]);
    const other = await desk.eric.submit('/tickets/new', 'Add ticket', {
      description: 'Mine',
      upload: await png(),
    });
    expect(other.$('.files img')).toHaveLength(1);
    expect((await desk.emma.get(file)).bytes.equals(photo)).toBe(true);
    writeFileSync(gate, '');
    expect((await saving)[1].notice).toBe('The picture is saved.');
  });

  test('works on a draft, and returns to the form as it was', async () => {
    const form = await desk.emma.submit('/tickets/new', 'Upload now', {
      description: 'Not yet sent',
      upload: await png(),
    });
    const back = await (
      await (await form.press('Edit screen.png')).press('Rotate right')
    ).press('Save picture');
    const ticket = await back.press('Add ticket');
    expect([
      ticket.all('h1')[0],
      (await look((await desk.tom.get(ticket.$('.files img').attr('src'))).bytes)).corners,
    ]).toEqual(['Not yet sent', 'BRWG']);
  });
});

test('albums are filled, paged, edited and emptied, and stay out of the menu while empty', async () => {
  const menu = async () => (await desk.emma.get('/my')).all('.menu nav a').includes('Albums');
  const [cables, plans] = [
    await desk.tom.submit('/albums/new', 'Save', { title: 'Cables' }),
    await desk.tom.submit('/albums/new', 'Save', { title: 'Plans' }),
  ];
  expect([
    await menu(),
    (await desk.tom.submit('/albums/new', 'Save', { title: 'CABLES' })).status,
  ]).toEqual([false, 422]);
  expect(
    (await cables.press('Add to the album', { upload: new File(['x'], 'x.txt') })).errors[0],
  ).toContain('not a picture');
  const upload = await Promise.all(
    [...Array(25).keys()].map((n) => png(`${n}.png`, quarters(8, 8))),
  );
  expect((await cables.press('Add to the album', { upload })).notice).toBe('Added 25 pictures.');

  const last = await (
    await (await desk.emma.get(cables.path)).follow('Next')
  ).follow((await desk.emma.get(`${cables.path}?page=2`)).all('.gallery a')[0]);
  expect([await menu(), last.all('main .button')]).toEqual([
    true,
    [expect.stringContaining('Download'), 'Previous'],
  ]);
  await desk.oscar.submit(last.path, 'Save', { title: 'Ground floor', albumId: 'Plans' });
  expect((await desk.emma.get(plans.path)).all('.gallery a')).toEqual(['Ground floor']);
  await desk.tom.submit(`${cables.path}/edit`, 'Yes, delete this album');
  expect((await desk.emma.get('/albums')).all('.gallery a')).toEqual(['Plans 1 picture']);
});

test('a thank-you card reaches the technician with its picture, and reopens nothing', async () => {
  const path = await desk.file(desk.emma, 'Helped');
  await desk.tom.submit(path, 'Claim this ticket');
  expect((await desk.emma.get(`${path}/card`)).status).toBe(403);
  await desk.tom.submit(path, 'Send and resolve');
  await desk.mail();

  const editing = await (
    await (await desk.emma.get(path)).follow('Send a thank-you card')
  ).press('Ground floor');
  const ticket = await (
    await (await editing.press('Rotate half-way')).press('Save picture')
  ).press('Send the card', { body: 'You star' });
  expect([...ticket.all('.heading .badge, .thanks .text'), ticket.$('.thanks img').length]).toEqual(
    ['Resolved', 'You star', 1],
  );
  const [{ html, attachments }] = mailTo(await desk.mail(), 'tom');
  expect(html).toContain(`src="cid:${attachments[0].cid}"`);
  expect((await look(attachments[0].content)).size).toBe('8×8');
});

test('a card can be words on a plain background', async () => {
  const path = await desk.file(desk.emma, 'Helped again');
  await desk.tom.submit(path, 'Send and resolve');
  const editing = await desk.emma.submit(`${path}/card`, 'Mint');
  expect(editing.value('tool')).toBe('text');
  const preview = await editing.press('Save picture', { words: 'Thanks', colour: '#000000' });
  const ticket = await preview.press('Send the card');
  const card = await desk.tom.get(ticket.$('.thanks img').attr('src'));
  expect((await look(card.bytes)).count('K')).toBeGreaterThan(100);
});
