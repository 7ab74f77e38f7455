/** What real files hold beside their one picture. */
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { joinedPages } from '../../../src/platform/files/pictures/tiff.ts';
import { useDesk } from '../../support/desk.ts';
import { COLOURS, look, PLACE, quarters, sendFile } from '../../support/pictures.ts';

const desk = useDesk();
const bytesOf = async (path) => (await desk.emma.get(path)).bytes;
const kept = async (bytes, name) => bytesOf((await sendFile(desk, bytes, name)).file);
const AREA = { tool: 'blackout', x: 0, y: 0, toX: 100, toY: 50 };

function chunk(type, data) {
  const bytes = Buffer.from(`....${type}${data}....`, 'latin1');
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}
const inserted = (bytes, at, more) =>
  Buffer.concat([bytes.subarray(0, at), more, bytes.subarray(at)]);

test('an animated WebP loses its metadata, and no frame', async () => {
  const frames = [...'RGB'].map((one) => Buffer.alloc(60 * 80 * 3, Buffer.from(COLOURS[one])));
  const raw = { width: 60, height: 240, channels: 3, pageHeight: 80 };
  const animation = sharp(Buffer.concat(frames), { raw }).withExif({ IFD0: { Artist: PLACE } });
  const sent = await animation.webp().toBuffer();
  const bytes = await kept(sent, 'steps.webp');
  expect([sent.includes(PLACE), bytes.includes(PLACE)]).toEqual([true, false]);
  expect((await look(await sharp(bytes, { page: 2 }).toBuffer())).corners).toBe('BBBB');
});

test.each([
  ['before', 33],
  ['after', -12],
])('a PNG loses the metadata %s its pixels, and keeps its frames', async (_, at) => {
  const still = await quarters().png().toBuffer();
  const animated = inserted(still, -12, chunk('fdAT', 'the next frame'));
  const sent = inserted(animated, at, chunk('tEXt', `Location\0${PLACE}`));
  expect(await kept(sent, 'steps.png')).toEqual(animated);
});

test('the smaller copies in a TIFF are no pages, and don’t outlast a black-out', async () => {
  const pyramid = { compression: 'lzw', pyramid: true, tileWidth: 32, tileHeight: 32, tile: true };
  const sent = await quarters().tiff(pyramid).toBuffer();
  expect((await sharp(sent).metadata()).pages).toBeGreaterThan(2);
  const { file } = await sendFile(desk, sent, 'plan.tif');
  expect((await desk.emma.get(`${file}?size=large&page=2`)).status).toBe(404);
  await desk.tom.submit(`${file}/edit`, 'Save picture', AREA);
  const saved = await bytesOf(file);
  expect([(await sharp(saved).metadata()).format, (await look(saved)).corners]).toEqual([
    'png',
    'KGBW',
  ]);
});

test('a fax is shown in its proportions, and a black-out keeps them on every page', async () => {
  const page = (across, down) =>
    sharp({ create: { width: 200, height: 100, channels: 3, background: '#fff' } })
      .toColourspace('b-w')
      .tiff({ compression: 'ccittfax4', bitdepth: 1, xres: across / 25.4, yres: down / 25.4 })
      .toBuffer();
  const sent = joinedPages([await page(200, 100), await page(200, 400), await page(204, 196)]);
  const { file } = await sendFile(desk, sent, 'fax.tif');
  const pages = () =>
    Promise.all([1, 2, 3].map(async (at) => look(await bytesOf(`${file}?size=full&page=${at}`))));
  const sizes = [{ size: '200×200' }, { size: '400×100' }, { size: '200×100' }];
  expect(await pages()).toMatchObject(sizes);
  const editor = await desk.tom.get(`${file}/edit`);
  expect(editor.text).toContain('The other pages stay as they are');
  await editor.press('Save picture', { ...AREA, y: 150, toY: 200 });
  const after = await pages();
  expect([after, after[0].corners]).toMatchObject([sizes, 'WWKW']);
});

test('a huge scan that is scaled down by being edited says so', async () => {
  const sent = sharp({ create: { width: 7200, height: 7000, channels: 3, background: '#fff' } })
    .toColourspace('b-w')
    .tiff({ compression: 'ccittfax4', bitdepth: 1 });
  const { file } = await sendFile(desk, await sent.toBuffer(), 'plan.tif');
  const viewer = await desk.tom.submit(`${file}/edit`, 'Save picture', AREA);
  expect(viewer.text).toContain('scaled down from 7200 × 7000');
});
