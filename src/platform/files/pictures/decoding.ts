/** Opens a picture of any format as a sharp pipeline, upright and without its metadata. */
import { readFile } from 'node:fs/promises';
import type { Sharp } from 'sharp';
import type { Format } from '../procedures.ts';
import { loadToolkit } from '../toolkit.ts';
import type { Bounds } from './shapes.ts';
import { tiffPages } from './tiff-pages.ts';

export interface Source {
  path: string;
  format: Format;
  /** From 1, which is the primary picture of a HEIC or AVIF file. */
  page?: number;
}

export interface Opened extends Bounds {
  pages: number;
  hasMetadata?: boolean;
  /** Its metadata says that it lies otherwise than it is stored. */
  isTurned?: boolean;
  hasAlpha?: boolean;
  /** For a scan that has no colours. */
  tones?: 'bilevel' | 'grey';
  /** Pixels to the inch. */
  density?: number;
  /** No pixel is decoded before this. */
  image: () => Promise<Sharp> | Sharp;
}

/** Above the 200 megapixels of the largest phone cameras. */
export const MAX_SOURCE_PIXELS = 260_000_000;

/** Some cameras write files that are slightly wrong, and still show. */
const TOLERANT = { failOn: 'error', limitInputPixels: false } as const;

/** The place in the file of a page, when the primary one is shown first. */
export const indexOf = (page: number, primary: number) =>
  page === 1 ? primary : page - (page - 1 <= primary ? 2 : 1);

async function openBmp(path: string): Promise<Opened> {
  const [sharp, { decode }] = await Promise.all([loadToolkit(), import('bmp-ts')]);
  const { data, width, height } = decode(await readFile(path), { toRGBA: true });
  // Most have no transparency, and leave its channel at zero.
  let isOpaque = true;
  for (let at = 3; isOpaque && at < data.length; at += 4) isOpaque = data[at] === 0;
  if (isOpaque) for (let at = 3; at < data.length; at += 4) data[at] = 255;
  const image = () => sharp(data, { raw: { width, height, channels: 4 } });
  return { width, height, pages: 1, image };
}

/** A fax has fewer lines than columns to the inch, or more. Other ratios are mistakes, or too slight. */
function stretchOf(aspect: number, isSideways: boolean): Bounds | undefined {
  const times = Math.max(aspect, 1 / aspect);
  if (!(times > 1.25 && times < 4.5)) return undefined;
  return aspect > 1 === isSideways ? { width: times, height: 1 } : { width: 1, height: times };
}

async function openWithSharp({ path, format, page = 1 }: Source): Promise<Opened> {
  const sharp = await loadToolkit();
  const whole = await sharp(path, TOLERANT).metadata();
  // The frames of an animation are not pages.
  const count = format === 'tiff' || format === 'avif' ? (whole.pages ?? 1) : 1;
  const listed = format === 'tiff' ? await tiffPages(path, count) : undefined;
  const { index = indexOf(page, whole.pagePrimary ?? 0), aspect = 1 } = listed?.[page - 1] ?? {};
  const options = { ...TOLERANT, page: index };
  const facts = count > 1 ? await sharp(path, options).metadata() : whole;
  const { autoOrient, exif, xmp, iptc, comments, space, bitsPerSample, density } = facts;
  const { orientation = 1 } = facts;
  const opened: Opened = {
    ...autoOrient,
    pages: listed?.length ?? count,
    hasMetadata: Boolean(exif ?? xmp ?? iptc ?? comments),
    isTurned: orientation > 1,
    tones: space === 'b-w' ? (bitsPerSample === 1 ? 'bilevel' : 'grey') : undefined,
    hasAlpha: facts.hasAlpha,
    density,
    image: () => sharp(path, options).autoOrient(),
  };
  const stretch = opened.tones === 'bilevel' && stretchOf(aspect, orientation > 4);
  if (!stretch) return opened;

  const width = Math.round(opened.width * stretch.width);
  const height = Math.round(opened.height * stretch.height);
  async function image() {
    // A pipeline scales only once, and its caller has yet to.
    const square = (await opened.image()).resize(width, height, { fit: 'fill', kernel: 'nearest' });
    return sharp(
      await square.toColourspace('b-w').png({ compressionLevel: 1 }).toBuffer(),
      TOLERANT,
    );
  }
  return { ...opened, width, height, density: density && density / Math.min(1, aspect), image };
}

export class TooManyPixels extends Error {
  readonly code = 'too-many-pixels';
}

export async function openPicture(source: Source): Promise<Opened> {
  const opened =
    source.format === 'heic'
      ? await (await import('./heic.ts')).openHeic(source)
      : await (source.format === 'bmp' ? openBmp(source.path) : openWithSharp(source));
  if (opened.width * opened.height > MAX_SOURCE_PIXELS) throw new TooManyPixels();
  return opened;
}
