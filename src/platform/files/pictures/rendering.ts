/** Makes the pictures that browsers and mail programs are sent. */
import { readFile } from 'node:fs/promises';
import type { Sharp } from 'sharp';
import type { Size } from '../store.ts';
import { loadToolkit } from '../toolkit.ts';
import { withoutMetadata } from './chunks.ts';
import { MAX_SOURCE_PIXELS, openPicture, type Opened, type Source } from './decoding.ts';
import { isCommon } from './formats.ts';
import { blankLocation } from './location.ts';
import { fitting, longWay, withinLimit, type Bounds } from './shapes.ts';

export interface Rendered {
  bytes: Buffer;
  type: 'jpeg' | 'webp';
}

/** Optimised coding would hold the whole picture in memory. Without subsampling, text stays sharp. */
export const asJpeg = (image: Sharp) =>
  image
    .flatten({ background: '#ffffff' })
    .jpeg({ quality: 85, optimiseCoding: false, chromaSubsampling: '4:4:4' });

/** WebP ends at 16,383 pixels a side, and is slow to write a large picture in. */
export async function encoded(image: Sharp, isLarge: boolean): Promise<Rendered> {
  return isLarge
    ? { type: 'jpeg', bytes: await asJpeg(image).toBuffer() }
    : { type: 'webp', bytes: await image.webp({ quality: 85, effort: 2 }).toBuffer() };
}

export const resized = (image: Sharp, { width, height }: Bounds) =>
  image.resize(width, height, { fit: 'fill' });

/** `picture` is the size of `image`, which is made from one of the size `original`. */
function sized(image: Sharp, picture: Bounds, size: Size | 'full', original = picture) {
  const { part, shown } = fitting(original, size);
  const share = (side: keyof Bounds) => Math.ceil((part[side] * picture[side]) / original[side]);
  if (part.width < original.width || part.height < original.height)
    image.extract({ left: 0, top: 0, width: share('width'), height: share('height') });
  return encoded(resized(image, shown), size === 'full' || longWay(original) !== undefined);
}

export async function render(source: Source, size: Size | 'full'): Promise<Rendered> {
  const opened = await openPicture(source);
  return sized(await opened.image(), opened, size);
}

/** One of a common format, upright and without its metadata. Undefined if it can stay as it is. */
async function cleaned({ path, format }: Source, opened: Opened, scaledTo?: Bounds) {
  if (!isCommon(format)) return undefined;
  if ((format === 'png' || format === 'webp') && !scaledTo && !opened.isTurned) {
    const stripped = withoutMetadata(await readFile(path), format);
    if (stripped) return stripped;
  }
  if (!scaledTo && !opened.hasMetadata) return undefined;
  const options = format === 'png' ? {} : { quality: 92, optimiseCoding: false };
  return resized(await opened.image(), scaledTo ?? opened)
    .toFormat(format, options)
    .toBuffer();
}

/**
 * A new picture's facts and sizes. One of a common format is written anew, as `clean`, if it has
 * metadata or too many pixels. Any other is kept, but for its location.
 */
export async function prepare(source: Source) {
  const { path, format } = source;
  if (!isCommon(format) && format !== 'bmp') await blankLocation(path);
  const opened = await openPicture(source);
  const { width, height } = isCommon(format) ? withinLimit(opened) : opened;
  const isScaled = width < opened.width || height < opened.height;
  const picture = { width, height };

  const clean = await cleaned(source, opened, isScaled ? picture : undefined);

  const sharp = await loadToolkit();
  const again = (bytes: Buffer) => sharp(bytes, { limitInputPixels: MAX_SOURCE_PIXELS });
  const whole = clean && isScaled ? again(clean) : await opened.image();
  const large = (await sized(whole, picture, 'large')).bytes;
  const smaller = async (size: Size) =>
    (await sized(again(large), fitting(picture, 'large').shown, size, picture)).bytes;
  return {
    facts: {
      format,
      ...picture,
      pages: opened.pages > 1 ? opened.pages : null,
      originalWidth: isScaled ? opened.width : null,
      originalHeight: isScaled ? opened.height : null,
    },
    sizes: { large, medium: await smaller('medium'), small: await smaller('small') },
    clean,
  };
}

/** A picture cut into JPEG files along its length. Each is `length` pixels long, but for the last. */
export async function strips(source: Source, length: number): Promise<Buffer[]> {
  const [sharp, opened] = [await loadToolkit(), await openPicture(source)];
  const { data, info } = await resized(await opened.image(), fitting(opened, 'large').shown)
    .flatten({ background: '#ffffff' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  const made: Buffer[] = [];
  for (let at = 0; at < Math.max(width, height); at += length) {
    const area =
      height > width
        ? { left: 0, top: at, width, height: Math.min(length, height - at) }
        : { left: at, top: 0, width: Math.min(length, width - at), height };
    const strip = sharp(data, { raw: { width, height, channels } }).extract(area);
    made.push(await asJpeg(strip).toBuffer());
  }
  return made;
}

export async function measure(source: Source): Promise<Bounds> {
  const { width, height } = await openPicture(source);
  return { width, height };
}
