import { readFile } from 'node:fs/promises';
import type { Config } from '../config.ts';
import type { Attachment } from '../mail/email.ts';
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
