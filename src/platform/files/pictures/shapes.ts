/** How a picture is fitted into each of its sizes. Browsers load this too. */

/** The bounds that each picture is also kept in. */
export const SIZES = { small: [320, 240], medium: [640, 480], large: [1600, 1200] } as const;
export type Size = keyof typeof SIZES;

export interface Bounds {
  width: number;
  height: number;
}

/** A picture is kept, edited and shown with no more than this. */
export const MAX_PIXELS = 50_000_000;
/** JPEG, and browsers, go no further. */
const MAX_SIDE = 65_000;

/** Whether it is too long to be read when the whole of it is in view. A phone's screen is not. */
export function longWay(picture: { width: number | null; height: number | null }) {
  const [width, height] = [picture.width ?? 0, picture.height ?? 0];
  if (height > 2.5 * width && height > SIZES.large[1]) return 'tall';
  return width > 4 * height && width > 2600 ? 'wide' : undefined;
}

export const scaled = ({ width, height }: Bounds, scale: number): Bounds => ({
  width: Math.max(1, Math.round(width * scale)),
  height: Math.max(1, Math.round(height * scale)),
});

/** Scaled by a whole percentage, so that 200 megapixels are halved, which JPEG does as it decodes. */
export function withinLimit(picture: Bounds): Bounds {
  const scale = Math.sqrt(MAX_PIXELS / (picture.width * picture.height));
  return scaled(picture, scale < 1 ? Math.floor(scale * 100) / 100 : 1);
}

/** The part of a picture that a size shows, and how large. Thumbnails show a long one's start. */
export function fitting(picture: Bounds, size: Size | 'full'): { part: Bounds; shown: Bounds } {
  const { width, height } = picture;
  const [across, down] = size === 'full' ? [Infinity, Infinity] : SIZES[size];
  const way = longWay(picture);
  const scale = Math.min(
    1,
    way === 'wide' ? 1 : across / width,
    way === 'tall' ? 1 : down / height,
  );
  if (way && (size === 'small' || size === 'medium')) {
    const part = {
      width: Math.min(width, Math.round(across / scale)),
      height: Math.min(height, Math.round(down / scale)),
    };
    return { part, shown: scaled(part, scale) };
  }
  const shown = scaled(picture, Math.min(scale, MAX_SIDE / width, MAX_SIDE / height));
  return { part: { width, height }, shown: withinLimit(shown) };
}
