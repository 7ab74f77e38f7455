import { readFile } from 'node:fs/promises';
import type { Config } from '../config.ts';
import type { Attachment } from '../mail/email.ts';
import { showsFile } from '../rich-text/showing.ts';
import type { FileFacts } from './procedures.ts';
import { pathOf } from './store.ts';
import { withToolkit } from './toolkit.ts';

export function attachmentOf(
  config: Config,
  { name, size, storedAs }: FileFacts & { storedAs: string },
): Attachment {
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

/** A picture that stands in a message. */
function placedPicture(config: Config, file: FileFacts & { storedAs: string }): Attachment {
  const { id, name, size, format, width, storedAs } = file;
  const fits = ['png', 'jpeg', 'gif'].includes(format ?? '') && size <= MAX_PLACED_BYTES;
  // The type is told by the name, which a mail's sender may have left without one.
  const stem = name.replace(/\.\w{1,5}$/, '');
  const picture = fits
    ? {
        ...attachmentOf(config, file),
        name: `${stem}.${format === 'jpeg' ? 'jpg' : (format ?? '')}`,
      }
    : inlinePicture(config, storedAs, `${stem}.jpg`);
  return { ...picture, shown: true, placed: { fileId: id, width: width ?? 0 } };
}

/** A message's files: each picture in its place, and the rest beside it. */
export const filesOfMessage = (
  config: Config,
  html: string | null,
  files: (FileFacts & { storedAs: string })[],
) => files.map((file) => (showsFile(html, file.id) ? placedPicture : attachmentOf)(config, file));
