import { withToolkit } from '../../platform/files/toolkit.ts';

/** Pale, so that the editor's ink can be read on each. */
export const BACKGROUNDS = { Cream: '#fff3d9', Mint: '#dcf5e6', Sky: '#dfeaff', Rose: '#ffe6ea' };

export function plainPicture(background: string): Promise<Buffer> {
  return withToolkit((sharp) =>
    sharp({ create: { width: 960, height: 640, channels: 3, background } })
      .png()
      .toBuffer(),
  );
}
