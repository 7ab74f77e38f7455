import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';

export const COLOURS = {
  R: [255, 0, 0],
  G: [0, 255, 0],
  B: [0, 0, 255],
  W: [255, 255, 255],
  K: [0, 0, 0],
};

/** Red and green above, blue and white below. */
export function quarters(width = 200, height = 100) {
  const data = Buffer.alloc(width * height * 3);
  for (let at = 0; at < width * height; at++) {
    data.set(
      COLOURS['RGBW'[(at % width < width / 2 ? 0 : 1) + (at < (width * height) / 2 ? 0 : 2)]],
      at * 3,
    );
  }
  return sharp(data, { raw: { width, height, channels: 3 } });
}

export const png = async (name = 'screen.png', image = quarters()) =>
  new File([await image.png().toBuffer()], name);

/** A picture's size, and a letter for the colour at any point. */
export async function look(source) {
  const { data, info } = await sharp(source)
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const at = (x, y) => {
    const start = (Math.floor(y) * width + Math.floor(x)) * 3;
    const near = (colour) =>
      colour.every((value, channel) => Math.abs(value - data[start + channel]) < 40);
    return Object.keys(COLOURS).find((letter) => near(COLOURS[letter])) ?? '?';
  };
  const corners = [0.1, 0.9]
    .flatMap((y) => [0.1, 0.9].map((x) => at(x * width, y * height)))
    .join('');
  const count = (letter) =>
    [...Array(width * height).keys()].filter((n) => at(n % width, n / width) === letter).length;
  return { size: `${width}×${height}`, at, corners, count };
}

export function storedFiles(desk) {
  const entries = readdirSync(desk.storage.folder, { recursive: true }).filter((path) =>
    /[0-9a-f]{32}/.test(path),
  );
  return entries.map((path) => join(desk.storage.folder, path));
}

/** As `quarters`, for sizes at which that would be slow. */
export const hugeQuarters = async (width, height) =>
  sharp(await quarters(2, 2).png().toBuffer()).resize(width, height, {
    kernel: 'nearest',
    fit: 'fill',
  });

/** `quarters` as Paint saves it: 24 bits, from the bottom up. */
export async function bmp() {
  const pixels = await quarters().flip().raw().toBuffer();
  for (let at = 0; at < pixels.length; at += 3) pixels.subarray(at, at + 3).reverse();
  const header = Buffer.alloc(54, 0);
  header.write('BM');
  const numbers = { 2: 54 + pixels.length, 10: 54, 14: 40, 18: 200, 22: 100, 26: 1 + (24 << 16) };
  for (const [at, value] of Object.entries(numbers)) header.writeUInt32LE(value, Number(at));
  return Buffer.concat([header, pixels]);
}

export const PLACE = 'Secret place';

/** `quarters` from pillow-heif, with a GPS position and PLACE in its Exif data. */
export const heic = () => readFileSync(new URL('quarters.heic', import.meta.url));

/** A scan whose pages are each of one colour, such as `'RGB'`. */
export async function tiffPages(letters, options = { compression: 'lzw' }) {
  const pages = [...letters].map((letter) =>
    Buffer.alloc(60 * 80 * 3, Buffer.from(COLOURS[letter])),
  );
  const raw = { width: 60, height: 80 * pages.length, channels: 3, pageHeight: 80 };
  return sharp(Buffer.concat(pages), { raw }).tiff(options).toBuffer();
}

/** A PDF with a page for each text. Each page has a red square at its top left. */
export function pdf(texts, trailer = '') {
  const font = '<< /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>';
  const kids = texts.map((_, at) => `${3 + 2 * at} 0 R`).join(' ');
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R /OpenAction << /S /JavaScript /JS (app.alert(1)) >> >>',
    `<< /Type /Pages /Kids [${kids}] /Count ${texts.length} >>`,
    ...texts.flatMap((text, at) => {
      const content = `BT /F 14 Tf 20 60 Td (${text}) Tj ET 1 0 0 rg 0 300 100 100 re f`;
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 400] /Resources ${font} /Contents ${4 + 2 * at} 0 R >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let [file, index] = ['%PDF-1.4\n', `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`];
  for (const [at, object] of objects.entries()) {
    index += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const end = `trailer\n<< /Root 1 0 R /Size ${objects.length + 1} ${trailer} >>`;
  return Buffer.from(`${file}${index}${end}\nstartxref\n${file.length}\n%%EOF\n`);
}

/** Has Emma file a ticket with one file. Returns that ticket's page, and the file's address. */
export async function sendFile(desk, bytes, name) {
  const ticket = await desk.emma.submit('/tickets/new', 'Add ticket', {
    description: 'Look',
    upload: new File([bytes], name),
  });
  return { ticket, file: ticket.$('.files a').attr('href').replace('/view', '') };
}
