import { readdirSync } from 'node:fs';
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
