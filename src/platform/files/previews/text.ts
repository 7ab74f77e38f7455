/** Logs and other text, a page of bytes at a time, so that the size of the file doesn't matter. */
import { open, type FileHandle } from 'node:fs/promises';
import { t } from '../../messages/message.ts';
import { pageAsked } from '../../web/paging.ts';
import type { FilePreview } from '../hooks.ts';
import { pathOf } from '../store.ts';

export const PAGE_BYTES = 128 * 1024;
/** How far past its share a page goes to finish a line. */
const LINE_BYTES = 8 * 1024;

const TYPES =
  'log txt text out err trace csv tsv json jsonl xml yaml yml ini inf cfg conf config reg md sql ps1 sh';

/** Also rotated logs: `app.log.1`, `app.log-20260131`, `syslog.2`. */
const NAMES = new RegExp(
  `(\\.(${TYPES.replaceAll(' ', '|')})|\\.lo_|^(syslog|messages|dmesg|errorlog))([._-][\\d._-]{1,20}|\\.old|\\.bak)?$`,
  'i',
);

async function bytesAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

/** Where the page starts whose share starts at `position`: at a line, else a word, else a letter. */
async function boundary(file: FileHandle, position: number, utf16?: string): Promise<number> {
  if (position === 0) return 0;
  const bytes = await bytesAt(file, position, LINE_BYTES);
  const width = utf16 ? 2 : 1;
  const units = Array.from({ length: Math.floor(bytes.length / width) }, (_, at) =>
    utf16 === 'UTF-16BE' ? bytes.readUInt16BE(2 * at) : bytes.readUIntLE(width * at, width),
  );
  const after = [0x0a, 0x20].map((unit) => units.indexOf(unit) + 1).find((at) => at > 0);
  const continues = (unit: number) => (utf16 ? unit >> 10 === 0x37 : unit >> 6 === 2);
  return (
    position +
    width *
      (after ??
        Math.max(
          0,
          units.findIndex((unit) => !continues(unit)),
        ))
  );
}

/* eslint-disable no-control-regex */
const CONTROLS = /[\0-\x08\x0b\x0e-\x1f]/g;
const COLOURS = /\x1b\[[\d;]{0,40}m/g;
/* eslint-enable no-control-regex */

/** A browser would drop a control character, so each is shown as its symbol. Colours are left out. */
const visible = (text: string) =>
  text
    .replace(COLOURS, '')
    .replace(CONTROLS, (one) => String.fromCharCode(0x2400 + one.charCodeAt(0)));

/** A log that was cut off by a crash can hold a run of zeros, and is still text. */
const isText = (start: string) =>
  (start
    .replace(COLOURS, '')
    .replace(/\0{64,}/g, '')
    .match(CONTROLS)?.length ?? 0) <=
  2 + start.length / 20;

export const textPreview: FilePreview = {
  names: NAMES,
  async show({ config }, { storedAs, size }, req) {
    const { decoded, encodingOf, ENCODINGS, utf16In } = await import('./encodings.ts');
    const pages = Math.max(1, Math.ceil((size - LINE_BYTES) / PAGE_BYTES));
    const page = Math.min(pageAsked(req), pages);
    const chosen = ENCODINGS.find((name) => name === req.query.encoding);
    const file = await open(pathOf(config, storedAs));
    try {
      const start = await bytesAt(file, 0, 4096);
      const utf16 = chosen ? /^UTF-16.*/.exec(chosen)?.[0] : utf16In(start);
      if (!chosen && !isText(decoded(start, utf16 ?? 'latin1'))) {
        const why = t('This file is not text, so it can’t be shown here.');
        return { view: 'platform/files/unshown', data: { why } };
      }
      const from = await boundary(file, (page - 1) * PAGE_BYTES, utf16);
      const to = page < pages ? await boundary(file, page * PAGE_BYTES, utf16) : size;
      const bytes = await bytesAt(file, from, to - from);
      const encoding = chosen ?? utf16 ?? encodingOf(bytes);
      return {
        view: 'platform/files/text',
        data: {
          text: visible(decoded(bytes, encoding)),
          page,
          pages,
          encoding,
          encodings: ENCODINGS,
          isGuess: !chosen && !encoding.startsWith('UTF'),
        },
      };
    } finally {
      await file.close();
    }
  },
};
