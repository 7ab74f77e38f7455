/** Takes the place where a photo was made out of a file that is otherwise kept as it was sent. */
import { readFile, writeFile } from 'node:fs/promises';
import { Tiff } from './tiff.ts';

const [GPS, XMP_NAME] = [0x8825, /^:GPS\w{1,30}(?:\s*=\s*(["'])|>)/];
const HEADERS = ['II*\0', 'MM\0*'];
const MAX_XMP_VALUE = 200;

function* placesOf(text: string, bytes: Buffer) {
  for (let at = bytes.indexOf(text); at >= 0; at = bytes.indexOf(text, at + 1)) yield at;
}

/** Empties the GPS directory of each page. */
function blankExif(tiff: Tiff): boolean {
  let changed = false;
  const seen = new Set([0]);
  try {
    for (let offset = tiff.number(4); !seen.has(offset);) {
      seen.add(offset);
      const { entries, next } = tiff.directory(offset);
      for (const pointer of entries.filter(({ tag, length }) => tag === GPS && length === 4)) {
        const from = tiff.number(pointer.start);
        const gps = tiff.directory(from);
        // GPS tags have low numbers and short values. Anything else is not to be overwritten.
        if (gps.entries.some(({ tag, length }) => tag > 0x40 || length > 1000)) continue;
        for (const { start, length } of gps.entries)
          tiff.bytes.subarray(start, start + length).fill(0);
        tiff.bytes.subarray(from, gps.next + 4).fill(0);
        changed ||= gps.entries.length > 0;
      }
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
  for (const header of HEADERS)
    for (const at of placesOf(header, bytes))
      changed = blankExif(new Tiff(bytes.subarray(at))) || changed;
  if (changed) await writeFile(path, bytes, { flag: 'r+', flush: true });
}
