import { readFile } from 'node:fs/promises';
import type { Config } from '../config.ts';
import { Explained, found } from '../errors.ts';
import type { Attachment } from '../mail/email.ts';
import { showsFile } from '../rich-text/showing.ts';
import { renderingIn } from './pictures/preparing.ts';
import { fitting, longWay } from './pictures/shapes.ts';
import type { FileFacts } from './procedures.ts';
import { isHeld, whyHeld } from './scanning/states.ts';
import { pathOf } from './store.ts';
import { LANES, withToolkit } from './toolkit.ts';

type Mailed = FileFacts & { storedAs: string };

export function attachmentOf(config: Config, file: Mailed): Attachment {
  const { name, size, storedAs } = file;
  if (isHeld(file)) {
    const withheld = whyHeld(file);
    return {
      name,
      size,
      shown: false,
      withheld,
      isAwaited: file.scan === 'waiting',
      read: () => Promise.reject(new Explained(withheld)),
    };
  }
  return { name, size, shown: false, read: () => readFile(pathOf(config, storedAs)) };
}

/** A picture for a mail's body. It becomes a JPEG, because Outlook shows no WebP. */
export function inlinePicture(config: Config, storedAs: string, name: string): Attachment {
  const read = () =>
    withToolkit((sharp) =>
      sharp(pathOf(config, storedAs, 'large'))
        .flatten({ background: '#ffffff' })
        .jpeg()
        .toBuffer(),
    );
  return { name, size: 0, shown: true, read };
}

/** Larger pictures go into a mail's body scaled down. */
const MAX_PLACED_BYTES = 2 * 2 ** 20;

/** The room in a mail's column, and the height at which Outlook cuts a picture off. */
const [COLUMN, MAX_HEIGHT] = [510, 1728];

/** A long picture as strips below one another, each of which can be read at the column's width. */
function stripsOf(config: Config, file: Mailed, stem: string): Attachment[] {
  const { id, format, storedAs } = file;
  const { width, height } = fitting(
    { width: file.width ?? 0, height: file.height ?? 0 },
    'large',
  ).shown;
  const isTall = height > width;
  const length = isTall
    ? Math.floor((MAX_HEIGHT * Math.max(width, COLUMN)) / COLUMN)
    : Math.max(2 * COLUMN, Math.round(1.5 * height));
  const source = { path: pathOf(config, storedAs), format: format ?? 'png' };
  let all: Promise<Buffer[]> | undefined;
  return Array.from({ length: Math.ceil(Math.max(width, height) / length) }, (_, at) => ({
    name: `${stem}-${at + 1}.jpg`,
    size: 0,
    shown: true,
    placed: {
      fileId: id,
      width: isTall ? width : Math.ceil(COLUMN * Math.min(1, width / length - at)),
    },
    read: async () =>
      found((await (all ??= renderingIn(LANES.showing)('strips', source, length)))[at]),
  }));
}

/** A picture that stands in a message. */
function placedPicture(config: Config, file: Mailed): Attachment[] {
  const { id, name, size, format, width, storedAs } = file;
  // The type is told by the name, which a mail's sender may have left without one.
  const stem = name.replace(/\.\w{1,5}$/, '');
  if (longWay(file)) return stripsOf(config, file, stem);

  const fits = ['png', 'jpeg', 'gif'].includes(format ?? '') && size <= MAX_PLACED_BYTES;
  const picture = fits
    ? {
        ...attachmentOf(config, file),
        name: `${stem}.${format === 'jpeg' ? 'jpg' : (format ?? '')}`,
      }
    : inlinePicture(config, storedAs, `${stem}.jpg`);
  return [{ ...picture, shown: true, placed: { fileId: id, width: width ?? 0 } }];
}

/** A message's files: each picture in its place, and beside it the rest, and scans of several pages. */
export const filesOfMessage = (config: Config, html: string | null, files: Mailed[]) =>
  files.flatMap((file) => {
    const isPlaced = file.format !== null && !isHeld(file) && showsFile(html, file.id);
    return [
      ...(isPlaced ? placedPicture(config, file) : []),
      ...(isPlaced && !file.pages ? [] : [attachmentOf(config, file)]),
    ];
  });
