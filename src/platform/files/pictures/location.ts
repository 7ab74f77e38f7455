/** Takes the place where a photo was made out of a file that is otherwise kept as it was sent. */
import { readFile, writeFile } from 'node:fs/promises';
import { Tiff } from './tiff.ts';

const [GPS, XMP_NAME] = [0x8825, /^:GPS\w{1,30}(?:\s*=\s*(["'])|>)/];
const HEADERS = ['II*\0', 'MM\0*'];
const MAX_XMP_VALUE = 200;
/** Far more than any file has, but for one whose pixels happen to spell headers. */
const MAX_DIRECTORIES = 10_000;

function* placesOf(text: string, bytes: Buffer) {
  for (let at = bytes.indexOf(text); at >= 0; at = bytes.indexOf(text, at + 1)) yield at;
}

function blankDirectory(tiff: Tiff, offset: number): boolean {
  const { entries, next } = tiff.directory(offset);
  // GPS tags have low numbers and short values. Anything else is not to be overwritten.
  const isGps = entries.every(({ tag, length }) => tag <= 0x40 && length <= 1000);
  if (!isGps || entries.length === 0) return false;
  for (const { start, length } of entries) tiff.bytes.subarray(start, start + length).fill(0);
  tiff.bytes.subarray(offset, next).fill(0);
  return true;
}

/** Empties the GPS directory of each page. */
function blankExif(tiff: Tiff, budget: { left: number }): boolean {
  let changed = false;
  const seen = new Set([0]);
  try {
    for (let offset = tiff.number(4); !seen.has(offset) && budget.left-- > 0;) {
      seen.add(offset);
      const { entries, next } = tiff.directory(offset);
      const pointer = entries.find(({ tag, length }) => tag === GPS && length === 4);
      if (pointer) changed = blankDirectory(tiff, tiff.number(pointer.start)) || changed;
      offset = tiff.number(next);
    }
  } catch (error) {
    // Compressed pixels can look like a header by chance.
    if (!(error instanceof RangeError)) throw error;
  }
  return changed;
}

/** Overwrites values such as that of `exif:GPSLatitude`, as an attribute or an element. */
function blankXmp(bytes: Buffer): boolean {
  let changed = false;
  for (const at of placesOf(':GPS', bytes)) {
    const text = bytes.toString('latin1', at, at + MAX_XMP_VALUE);
    const [name, quote = '<'] = XMP_NAME.exec(text) ?? [];
    const end = name ? text.indexOf(quote, name.length) : -1;
    if (!name || end < 0 || !text.slice(name.length, end).trim()) continue;
    bytes.fill(' ', at + name.length, at + end);
    changed = true;
  }
  return changed;
}

/** For TIFF, HEIC and AVIF. The file keeps its length, and every other byte. */
export async function blankLocation(path: string): Promise<void> {
  const bytes = await readFile(path);
  let changed = blankXmp(bytes);
  for (const header of HEADERS) {
    const budget = { left: MAX_DIRECTORIES };
    for (const at of placesOf(header, bytes)) {
      if (budget.left <= 0) break;
      changed = blankExif(new Tiff(bytes.subarray(at)), budget) || changed;
    }
  }
  if (changed) await writeFile(path, bytes, { flag: 'r+', flush: true });
}
