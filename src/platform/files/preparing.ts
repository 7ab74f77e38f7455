import type { Config } from '../config.ts';
import { pathOf, SIZES, writeFile, type Size } from './store.ts';
import { formatOf, MAX_PIXELS, withToolkit } from './toolkit.ts';

/** Some cameras write files that are slightly wrong, and still show. */
const TOLERANT = { failOn: 'error', limitInputPixels: false } as const;

/**
 * Stands a stored picture upright, removes its metadata and makes its sizes. One without metadata
 * keeps its bytes. Undefined for a file that is no picture, or can't be decoded.
 */
export async function preparePicture(config: Config, storedAs: string) {
  const path = pathOf(config, storedAs);
  const format = await formatOf(path);
  if (!format) return undefined;

  const made = await withToolkit(async (sharp) => {
    const { autoOrient, exif, xmp, iptc, comments } = await sharp(path, TOLERANT).metadata();
    const { width, height } = autoOrient;
    if (width * height > MAX_PIXELS) return 'too-large' as const;

    const fitted = (source: string | Buffer, [across, down]: readonly number[]) =>
      sharp(source, TOLERANT)
        .autoOrient()
        .resize(across, down, { fit: 'inside', withoutEnlargement: true })
        .webp({ quality: 85, effort: 2 })
        .toBuffer();
    const large = await fitted(path, SIZES.large);
    const sizes = {
      large,
      medium: await fitted(large, SIZES.medium),
      small: await fitted(large, SIZES.small),
    };
    // Optimised coding would hold the whole picture in memory a second time.
    const options = format === 'png' ? {} : { quality: 92, optimiseCoding: false };
    const clean =
      (exif ?? xmp ?? iptc ?? comments) &&
      (await sharp(path, TOLERANT).autoOrient().toFormat(format, options).toBuffer());
    return { width, height, sizes, clean };
  }).catch(() => undefined);
  if (typeof made !== 'object') return made;

  const { width, height, sizes, clean } = made;
  for (const [size, bytes] of Object.entries(sizes))
    await writeFile(pathOf(config, storedAs, size as Size), [bytes]);
  return { format, width, height, ...(clean && { size: await writeFile(path, [clean]) }) };
}
