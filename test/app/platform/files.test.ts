import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { DAY, HOUR } from '../../../src/platform/util/time.ts';
import { mailTo, PASSWORD, useDesk } from '../../support/desk.ts';
import { look, png, quarters, storedFiles } from '../../support/pictures.ts';
import { eventually } from '../../support/program.ts';

const desk = useDesk({ env: { MAX_FILE_MB: '1' } });
const add = (upload, description = 'With files') =>
  desk.emma.submit('/tickets/new', 'Add ticket', { description, upload });
const links = (page) =>
  page
    .$('.files li > a')
    .toArray()
    .map((a) => a.attribs.href.replace('/view', ''));

test.each(['a/b\\c.txt', '100% "sure" it’s;.txt', '😀 résumé.txt', `${'é'.repeat(196)}.txt`])(
  '%s downloads intact',
  async (name) => {
    const bytes = Buffer.from([0, 255, 13, 10, 45, 45]);
    const download = await desk.tom.get(links(await add(new File([bytes], name)))[0]);
    expect(
      decodeURIComponent(download.headers.get('content-disposition').split("UTF-8''")[1]),
    ).toBe(name);
    expect(download.bytes).toEqual(bytes);
  },
);

test('HTML, SVG and a broken picture are plain downloads, whatever they claim', async () => {
  const broken = (await quarters(900, 900).png().toBuffer()).subarray(0, 300);
  const contents = [
    '<script>alert(1)</script>',
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    broken,
  ];
  for (const link of links(
    await add(contents.map((content) => new File([content], 'x.png', { type: 'image/png' }))),
  )) {
    const { headers } = await desk.emma.get(link);
    expect([headers.get('content-type'), headers.get('content-disposition').split(';')[0]]).toEqual(
      ['application/octet-stream', 'attachment'],
    );
    expect((await desk.emma.get(`${link}?size=small`)).status).toBe(404);
  }
});

test('a photo stands upright, loses its location, and is fitted without distortion', async () => {
  const exif = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100' } };
  const photo = await quarters(600, 1000)
    .withMetadata({ orientation: 6 })
    .withExifMerge(exif)
    .jpeg()
    .toBuffer();
  const [big, tiny] = links(await add([new File([photo], 'photo.dat'), await png()]));
  const original = (await desk.emma.get(big)).bytes;
  expect([(await sharp(original).metadata()).exif, await look(original)]).toMatchObject([
    undefined,
    { size: '1000×600', corners: 'BRWG' },
  ]);
  expect((await look((await desk.emma.get(`${big}?size=medium`)).bytes)).size).toBe('640×384');
  expect((await look((await desk.emma.get(`${tiny}?size=medium`)).bytes)).size).toBe('200×100');
});

test('each refusal names its limit, and keeps the text and the other files', async () => {
  // Only its header is read, which says 20,000 × 20,000.
  const huge = await quarters().jpeg().toBuffer();
  huge.writeUInt32BE(20_000 * 0x10001, huge.indexOf('ffc00011', 'hex') + 5);
  const refusals = [
    [new File([Buffer.alloc(2 ** 20 + 1)], 'big.zip'), 'larger than the limit of 1 MB'],
    [new File(['MZ'], 'setup.EXE.'), 'type .exe'],
    [new File([huge], 'map.jpg'), '260 million pixels'],
  ];
  for (const [file, words] of refusals) {
    const before = storedFiles(desk).length;
    const refused = await add([file, new File(['ok'], 'log.txt')], 'Keep me');
    expect([refused.errors[0], storedFiles(desk).length]).toEqual([
      expect.stringContaining(words),
      before + 1,
    ]);
    expect((await refused.press('Add ticket')).all('.message .text, .files li > a')).toEqual([
      'Keep me',
      'log.txt',
    ]);
  }
  expect(
    (await add(Array.from({ length: 51 }, () => new File(['x'], 'x.txt')))).errors[0],
  ).toContain('limit of 50 files');
});

test('a file is as visible as its message, and a draft only to its owner', async () => {
  await desk.mail();
  const path = await desk.file(desk.emma, 'Private');
  await desk.tom.submit(path, 'Send reply', { upload: new File(['guide'], 'guide.txt') });
  const [reply, note] = links(
    await desk.tom.submit(path, 'Add note and resolve', {
      kind: 'note',
      upload: new File(['keys'], 'keys.txt'),
    }),
  );
  const draft = (
    await desk.tom.submit(path, 'Upload now', { upload: new File(['soon'], 'soon.txt') })
  ).value('files');
  const statuses = (visitor) =>
    Promise.all(
      [reply, note, `/files/${parseInt(draft)}`].map(
        async (link) => (await visitor.get(link)).status,
      ),
    );
  expect([
    await statuses(desk.emma),
    await statuses(desk.tina),
    await statuses(desk.oscar),
  ]).toEqual([
    [200, 404, 404],
    [200, 200, 404],
    [404, 404, 404],
  ]);
  expect(
    (await desk.emma.post(`${path}/messages`, { body: 'Mine now', files: [draft, note.slice(7)] }))
      .status,
  ).toBe(422);
  expect(
    mailTo(await desk.mail(), 'emma').flatMap(({ attachments }) =>
      attachments.map(({ filename }) => filename),
    ),
  ).toEqual(['guide.txt']);
});

test('a technician deletes a file for good', async () => {
  const before = storedFiles(desk).length;
  const [link] = links(await add(await png()));
  expect((await desk.emma.post(`${link}/removal`)).status).toBe(403);
  expect((await desk.tom.submit(`${link}/view`, 'Yes, delete')).text).toContain(
    'Tom Okafor deleted a file',
  );
  expect([(await desk.tom.get(link)).status, storedFiles(desk).length]).toEqual([404, before]);
});

test('an upload that is cut off leaves nothing', async () => {
  const before = storedFiles(desk).length;
  const cookie = [...desk.emma.cookies].map((pair) => pair.join('=')).join('; ');
  const headers = {
    cookie,
    'x-csrf-token': await desk.emma.token(),
    'content-type': 'multipart/form-data; boundary=B',
  };
  const upload = request(`${desk.origin}/files`, { method: 'POST', headers });
  upload.write(
    `--B\r\nContent-Disposition: form-data; name="upload"; filename="x"\r\n\r\n${'x'.repeat(9999)}`,
  );
  await eventually(() => expect(storedFiles(desk)).toHaveLength(before + 1));
  await once(upload.destroy(), 'error');
  await eventually(() => expect(storedFiles(desk)).toHaveLength(before));
});

test('files survive an expired sign-in, and orphans are swept', async () => {
  const form = await desk.emma.get('/tickets/new');
  desk.advance(13 * HOUR);
  const login = await form.press('Add ticket', {
    description: 'Late',
    upload: new File(['late'], 'late.txt'),
  });
  const [link] = links(
    await (await login.press('Sign in', { login: 'emma', password: PASSWORD })).press('Add ticket'),
  );

  mkdirSync(join(desk.storage.folder, 'files', 'aa'), { recursive: true });
  writeFileSync(join(desk.storage.folder, 'files', 'aa', 'a'.repeat(32)), 'stray');
  desk.advance(DAY);
  await desk.mail();
  const rows = await desk.storage.query('SELECT holder, stored_as FROM stored_file');
  expect(new Set(rows.map(({ holder }) => holder))).toEqual(new Set(['event']));
  expect(new Set(storedFiles(desk).map((path) => /[0-9a-f]{32}/.exec(path)[0]))).toEqual(
    new Set(rows.map(({ stored_as }) => stored_as)),
  );
  expect((await (await desk.signIn('emma')).get(link)).html).toBe('late');
});
