/** What libvips doesn't say of a TIFF: which of its pictures are pages, and the shape of their pixels. */
import { readFile } from 'node:fs/promises';
import { Tiff } from './tiff.ts';

export interface TiffPage {
  /** Its place among all of the file's pictures, from 0. */
  index: number;
  /** The height of a pixel over its width. About 2 in a fax of standard resolution. */
  aspect: number;
}

const [SUBFILE_TYPE, OLD_SUBFILE_TYPE, WIDTH, X_RESOLUTION, Y_RESOLUTION] = [
  254, 255, 256, 282, 283,
];
const RATIONAL = 8;

function* picturesIn(tiff: Tiff, count: number) {
  for (let [index, offset] = [0, tiff.number(4)]; index < count; index++) {
    const { entries, next } = tiff.directory(offset);
    const value = (wanted: number) => {
      const entry = entries.find(({ tag }) => tag === wanted);
      if (!entry) return 0;
      const { start, length } = entry;
      if (length === RATIONAL) return tiff.number(start) / tiff.number(start + 4);
      return tiff.number(start, length === 2 ? 2 : 4);
    };
    yield {
      index,
      aspect: value(X_RESOLUTION) / value(Y_RESOLUTION),
      width: value(WIDTH),
      isReduced: value(SUBFILE_TYPE) % 2 === 1 || value(OLD_SUBFILE_TYPE) === 2,
    };
    if (index + 1 < count) offset = tiff.number(next);
  }
}

/**
 * A thumbnail or a level of a pyramid is no page: kept as one, it would show what was blacked out on
 * another. It must be smaller too, so that a page that is wrongly marked is not lost.
 */
function pagesIn(tiff: Tiff, count: number): TiffPage[] | undefined {
  if (tiff.number(2, 2) !== 42) return undefined;
  try {
    const all = [...picturesIn(tiff, count)];
    const widest = all.reduce((most, one) => Math.max(most, one.isReduced ? 0 : one.width), 0);
    return all.filter(({ isReduced, width }) => !isReduced || width > 0.6 * widest);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return undefined;
  }
}

/** Saving an edit opens every page in turn, and a stored file never changes. */
let last: { path: string; pages: TiffPage[] | undefined } | undefined;

/** `count` is the number of its pictures. Undefined for a BigTIFF, and where they can't be told apart. */
export async function tiffPages(path: string, count: number) {
  if (last?.path !== path) last = { path, pages: pagesIn(new Tiff(await readFile(path)), count) };
  return last.pages;
}
