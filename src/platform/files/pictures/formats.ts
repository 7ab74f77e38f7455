import { open } from 'node:fs/promises';
import type { Format } from '../procedures.ts';

/** Browsers show these as they are. Of the others, the desk keeps the sender's file for download. */
export const isCommon = (format: Format | null): format is 'jpeg' | 'png' | 'gif' | 'webp' =>
  ['jpeg', 'png', 'gif', 'webp'].includes(format ?? '');

/* eslint-disable no-control-regex */
const SIGNATURES: [Format, RegExp][] = [
  ['jpeg', /^\xff\xd8\xff/],
  ['png', /^\x89PNG\r\n\x1a\n/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['bmp', /^BM.{13}\0\0\0/s],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
  // The brand, or one that it is compatible with.
  ['avif', /^.{4}ftyp(.{4})*?avif/s],
  ['heic', /^.{4}ftyp(.{4})*?hei[cx]/s],
];
/* eslint-enable no-control-regex */

/** By content, before any decoder sees it: libvips would also read SVG, and much else. */
export async function formatOf(path: string): Promise<Format | undefined> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(64), 0, 64).finally(() => file.close());
  return SIGNATURES.find(([, signature]) => signature.test(buffer.toString('latin1')))?.[0];
}

/** A camera's raw file passes for a TIFF of its thumbnail. */
export const isCameraRaw = (name: string) => /\.(dng|cr2|nef|nrw|arw|pef|srw|3fr|iiq)$/i.test(name);
