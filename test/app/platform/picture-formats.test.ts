import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { blankLocation } from '../../../src/platform/files/pictures/location.ts';
import { joinedPages } from '../../../src/platform/files/pictures/tiff.ts';
import { apiOf } from '../../support/api.ts';
import { mailTo, useDesk } from '../../support/desk.ts';
import { postOffice } from '../../support/mail.ts';
import {
  bmp,
  heic,
  hugeQuarters,
  look,
  PLACE,
  quarters,
  sendFile,
  storedFiles,
  tiffPages,
} from '../../support/pictures.ts';

const desk = useDesk();
const bytesOf = async (path) => (await desk.emma.get(path)).bytes;
const seen = async (path) => look(await bytesOf(path));
const GPS = {
  IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100', GPSSatellites: PLACE },
};
const AREA = { tool: 'blackout', x: 0, y: 0, toX: 100, toY: 50 };

/** The stored files that `work` adds. */
async function added(work) {
  const before = storedFiles(desk);
  const result = await work();
  return { ...result, stored: () => storedFiles(desk).filter((path) => !before.includes(path)) };
}

/** Tom answers with a picture in place. Returns the ticket's page, and the mail to Emma. */
async function placed(file) {
  const path = await desk.file(desk.emma, 'In place');
  // Sending every picture so far would take seconds.
  await desk.storage.query('DELETE FROM outbox');
  const api = await apiOf(desk, 'tom');
  await api(`POST ${path}/comments`, { html: `<p>Here <img src="${file}"></p>` });
  return { page: await desk.emma.get(path), mail: mailTo(await desk.mail(), 'emma')[0] };
}

describe('a long picture', () => {
  test('that is tall keeps its width everywhere', async () => {
    const tall = await (await hugeQuarters(1080, 20_000)).png().toBuffer();
    const { ticket, file, stored } = await added(() => sendFile(desk, tall, 'page.png'));
    expect(ticket.all('.files a')).toEqual(['Show all 1080 × 20000 pixels']);
    expect(await seen(ticket.$('.files img').attr('src'))).toMatchObject({
      size: '640×480',
      corners: 'RGRG',
    });
    const viewer = await desk.emma.get(`${file}/view`);
    const whole = { size: '1080×20000', corners: 'RGBW' };
    expect(await seen(viewer.$('.frame img').attr('src'))).toMatchObject(whole);
    const zoomed = (await viewer.follow('200%')).$('.frame img');
    expect([zoomed.attr('width'), (await bytesOf(zoomed.attr('src'))).equals(tall)]).toEqual([
      '2160',
      true,
    ]);
    expect(await seen(`${file}/preview`)).toMatchObject(whole);

    // As the first release stored it.
    const squeezed = await sharp(tall).resize(65, 1200).webp().toBuffer();
    for (const path of stored().filter((one) => /\.\w+$/.test(one))) writeFileSync(path, squeezed);
    expect(await seen(`${file}?size=large`)).toMatchObject(whole);
    expect((await seen(`${file}?size=small`)).size).toBe('320×240');
    expect(await seen(`${file}/preview`)).toMatchObject(whole);

    const { page, mail } = await placed(file);
    expect((await seen(page.$('.prose img').attr('src'))).size).toBe('640×480');
    expect(page.all('.prose a')).toEqual(['Show all 1080 × 20000 pixels']);
    const strips = await Promise.all(
      mail.attachments.map(({ content }) => sharp(content).metadata()),
    );
    expect(strips.map(({ width }) => width)).toEqual(Array(6).fill(1080));
    expect(strips.reduce((sum, { height }) => sum + height, 0)).toBe(20_000);
    expect(mail.html.match(/<img [^>]*width="510"/g)).toHaveLength(6);
  });

  test('that is wide keeps its height', async () => {
    const { file } = await sendFile(
      desk,
      await (await hugeQuarters(18_000, 300)).png().toBuffer(),
      'row.png',
    );
    expect(await seen(`${file}?size=small`)).toMatchObject({ size: '320×240', corners: 'RRBB' });
    expect(await seen(`${file}?size=large`)).toMatchObject({ size: '18000×300', corners: 'RGBW' });
    expect((await desk.emma.get(`${file}/view`)).all('.tabs [aria-current]')).toEqual([
      'Fit the height',
    ]);
    const { attachments } = (await placed(file)).mail;
    const ends = [attachments[0], attachments.at(-1)].map(({ content }) => look(content));
    expect(await Promise.all(ends)).toMatchObject([
      { size: '1020×300', corners: 'RRBB' },
      { size: '660×300', corners: 'GGWW' },
    ]);
  });
});

test('a 200-megapixel photo is scaled down, upright and without its location, and the desk says so', async () => {
  const photo = (await hugeQuarters(16_320, 12_240))
    .withMetadata({ orientation: 6 })
    .withExifMerge(GPS);
  const bytes = await photo.jpeg({ optimiseCoding: false }).toBuffer();
  const { ticket, file } = await sendFile(desk, bytes, 'photo.jpg');
  expect(ticket.all('.files a')).toEqual(['Scaled down to 6120 × 8160']);
  expect((await desk.emma.get(`${file}/view`)).text).toContain('scaled down from 12240 × 16320');
  const { attachments } = (await (await apiOf(desk, 'emma'))(`GET /tickets/${ticket.id}`)).body;
  expect(attachments).toMatchObject([{ scaled: true }]);

  const kept = await bytesOf(file);
  expect([bytes.includes(PLACE), kept.includes(PLACE)]).toEqual([true, false]);
  expect(await sharp(kept).metadata()).toMatchObject({ width: 6120, height: 8160 });
  expect(await seen(`${file}?size=large`)).toMatchObject({ size: '900×1200', corners: 'BRWG' });
});

describe('a less common format', () => {
  const FORMATS = [
    ['paint.bmp', bmp, 'paint.png'],
    ['scan.tiff', () => quarters().tiff({ compression: 'lzw' }).toBuffer(), 'scan.png'],
    ['web.avif', () => quarters().avif({ effort: 0 }).withExif(GPS).toBuffer(), 'web.jpg'],
    ['IMG_1.HEIC', heic, 'IMG_1.jpg'],
  ];

  test.each(FORMATS)('%s is shown and kept, until it is blacked out', async (name, make, after) => {
    const sent = await make();
    const { ticket, file, stored } = await added(() => sendFile(desk, sent, name));
    for (const path of [ticket.$('.files img').attr('src'), `${file}?size=full`])
      expect(await seen(path)).toMatchObject({ size: '200×100', corners: 'RGBW' });

    // Only the location is overwritten.
    const kept = await bytesOf(file);
    const changed = [...sent.keys()].filter((at) => sent[at] !== kept[at]);
    expect([kept.length, kept.includes(PLACE)]).toEqual([sent.length, false]);
    expect(changed.length > 0).toBe(sent.includes(PLACE));
    expect(changed.filter((at) => kept[at] !== 0 || at > changed[0] + 150)).toEqual([]);

    const viewer = await desk.tom.submit(`${file}/edit`, 'Save picture', AREA);
    expect(viewer.all('h1')).toEqual([after]);
    const left = await Promise.all(stored().map(async (path) => (await look(path)).corners));
    expect(left).toEqual(['KGBW', 'KGBW', 'KGBW', 'KGBW']);
  });

  test('that came by mail leaves the mail’s original too when it is blacked out', async () => {
    const attachments = [{ filename: 'IMG_2.heic', content: heic() }];
    const { ticketId, stored } = await added(() => postOffice(desk).send({ attachments }));
    const encoded = heic().toString('base64').slice(-60);
    const copies = () =>
      stored().filter((path) => {
        const text = readFileSync(path, 'latin1');
        return text.includes('ftypheic') || text.replace(/\s/g, '').includes(encoded);
      });
    expect(copies()).toHaveLength(2);
    const viewer = (await desk.tom.get(`/tickets/${ticketId}`)).$('.files a').attr('href');
    await desk.tom.submit(viewer.replace('/view', '/edit'), 'Save picture', AREA);
    expect(copies()).toEqual([]);
  });

  test('loses a location in its XMP too', async () => {
    const xmp = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><a exif:GPSLatitude="51,30N"><exif:GPSLongitude>0,7W</exif:GPSLongitude><b>Kept</b></a></x:xmpmeta>`;
    const { file } = await sendFile(desk, await quarters().tiff().withXmp(xmp).toBuffer(), 'a.tif');
    expect((await sharp(await bytesOf(file)).metadata()).xmpAsString).toBe(
      xmp.replace('51,30N', '      ').replace('0,7W', '    '),
    );
  });

  test('keeps its length and gives no error, whatever is wrong with its Exif data', async () => {
    const path = join(desk.storage.folder, 'damaged.heic');
    const changes = fc.array(fc.tuple(fc.nat(heic().length - 1), fc.nat(255)), {
      maxLength: 40,
      size: 'max',
    });
    const property = fc.asyncProperty(changes, fc.nat(300), async (edits, cut) => {
      const bytes = heic();
      for (const [at, value] of edits) bytes[at] = value;
      writeFileSync(path, bytes.subarray(0, bytes.length - cut));
      await blankLocation(path);
      expect(readFileSync(path)).toHaveLength(bytes.length - cut);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('stays a plain download if it is cut off, or is a camera’s raw file', async () => {
    const halves = FORMATS.map(async ([name, make]) => [(await make()).subarray(0, 100), name]);
    for (const [bytes, name] of [...(await Promise.all(halves)), [await tiffPages('R'), 'a.dng']]) {
      const { ticket, file } = await sendFile(desk, bytes, name);
      expect([ticket.$('.files img').length, await bytesOf(file)]).toEqual([0, bytes]);
    }
  });

  test('that was stored as a plain file downloads unchanged', async () => {
    const { file, stored } = await added(() =>
      sendFile(desk, Buffer.alloc(heic().length), 'old.heic'),
    );
    writeFileSync(stored()[0], heic());
    expect((await desk.emma.get(`${file}/view`)).$('main img')).toHaveLength(0);
    expect(await bytesOf(file)).toEqual(heic());
  });
});

describe('a scan of several pages', () => {
  const pagesOn = (viewer) =>
    Promise.all(
      viewer
        .$('.frame img')
        .toArray()
        .map(({ attribs }) => seen(attribs.src)),
    );

  test('shows each of them, and goes whole into mail', async () => {
    const sent = await tiffPages('RGBWRGBWRGBK');
    const { ticket, file, stored } = await added(() => sendFile(desk, sent, 'scan.tif'));
    const first = await ticket.follow('Show all 12 pages');
    const pages = [...(await pagesOn(first)), ...(await pagesOn(await first.follow('Next')))];
    expect(pages.map(({ at }) => at(5, 5)).join('')).toBe('RGBWRGBWRGBK');
    expect((await desk.emma.get(`${file}?size=large&page=13`)).status).toBe(404);
    expect(stored()).toHaveLength(4);
    const { attachments } = (await placed(file)).mail;
    expect(attachments.map(({ filename }) => filename)).toEqual(['scan.jpg', 'scan.tif']);
    expect(attachments[1].content).toEqual(sent);
  });

  test.each(['lzw', 'jpeg'])(
    'in %s keeps the others when one is blacked out',
    async (compression) => {
      const fax = sharp({ create: { width: 90, height: 40, channels: 3, background: '#fff' } });
      const sent = joinedPages([
        await tiffPages('G', { compression }),
        await quarters().tiff({ compression }).toBuffer(),
        await fax.toColourspace('b-w').tiff({ compression: 'ccittfax4', bitdepth: 1 }).toBuffer(),
      ]);
      const { file, stored } = await added(() => sendFile(desk, sent, 'scan.tif'));
      const editor = await (await desk.tom.get(`${file}/view`)).follow('Edit page 2');
      const applied = await editor.press('Apply', AREA);
      expect((await seen(applied.$('.canvas img').attr('src'))).corners).toBe('KGBW');
      expect(await pagesOn(await applied.press('Save picture'))).toMatchObject([
        { size: '60×80', corners: 'GGGG' },
        { size: '200×100', corners: 'KGBW' },
        { size: '90×40', corners: 'WWWW' },
      ]);
      expect(stored().map((path) => readFileSync(path).equals(sent))).toEqual(Array(4).fill(false));
    },
  );
});
