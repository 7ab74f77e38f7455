import { withToolkit } from '../../platform/files/toolkit.ts';
import { t } from '../../platform/messages/message.ts';

/** Pale, so that the editor's ink can be read on each. */
export const BACKGROUNDS = [
  { id: 'Cream', name: t('Cream'), colour: '#fff3d9' },
  { id: 'Mint', name: t('Mint'), colour: '#dcf5e6' },
  { id: 'Sky', name: t('Sky'), colour: '#dfeaff' },
  { id: 'Rose', name: t('Rose'), colour: '#ffe6ea' },
];

export function plainPicture(background: string): Promise<Buffer> {
  return withToolkit((sharp) =>
    sharp({ create: { width: 960, height: 640, channels: 3, background } })
      .png()
      .toBuffer(),
  );
}
