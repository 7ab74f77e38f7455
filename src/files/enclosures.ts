import { readFile } from 'node:fs/promises';
import type { Config } from '../config.ts';
import type { Enclosure } from '../mail/letter.ts';
import type { FileFacts } from './procedures.ts';
import { pathOf } from './store.ts';
import { withToolkit } from './toolkit.ts';

/** A stored file for a mail. One that is `shown` becomes a JPEG, because Outlook shows no WebP. */
export function enclosure(
  config: Config,
  { name, size, storedAs }: FileFacts & { storedAs: string },
  shown: boolean,
): Enclosure {
  if (!shown) return { name, size, shown, read: () => readFile(pathOf(config, storedAs)) };
  const read = () =>
    withToolkit((sharp) =>
      sharp(pathOf(config, storedAs, 'large'))
        .flatten({ background: '#ffffff' })
        .jpeg()
        .toBuffer(),
    );
  return { name: 'card.jpg', size: 0, shown, read };
}
