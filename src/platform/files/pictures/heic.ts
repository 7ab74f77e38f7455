/** sharp's own build has no decoder for HEVC, so libheif runs as WebAssembly. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { loadToolkit } from '../toolkit.ts';
import { indexOf, type Opened, type Source } from './decoding.ts';

interface HeifImage {
  handle: unknown;
  get_width(): number;
  get_height(): number;
  is_primary(): boolean;
  has_alpha_channel(): boolean;
  free(): void;
}

interface Plane {
  data: Uint8Array;
  stride: number;
  width: number;
  height: number;
}

interface Decoded {
  image?: unknown;
  channels?: Plane[];
  message?: string;
}

const libheif = createRequire(import.meta.url)('libheif-js/wasm-bundle') as {
  HeifDecoder: new () => { decode(bytes: Buffer): HeifImage[] };
  heif_colorspace: Record<string, unknown>;
  heif_chroma: Record<string, unknown>;
  heif_js_decode_image2(handle: unknown, space: unknown, chroma: unknown): Promise<Decoded>;
  heif_image_release(image: unknown): void;
};

// sharp reads the pixels where they are, so a file is let go of only when the next one is opened.
const decoder = new libheif.HeifDecoder();
let open: HeifImage[] = [];
let pixels: unknown;

async function decode(image: HeifImage) {
  const channels = image.has_alpha_channel() ? 4 : 3;
  if (pixels) libheif.heif_image_release(pixels);
  pixels = undefined;
  const decoded = await libheif.heif_js_decode_image2(
    image.handle,
    libheif.heif_colorspace.heif_colorspace_RGB,
    libheif.heif_chroma[`heif_chroma_interleaved_${channels === 4 ? 'RGBA' : 'RGB'}`],
  );
  pixels = decoded.image;
  const [plane] = decoded.channels ?? [];
  if (!plane) throw new Error(decoded.message);

  const { data, stride, width, height } = plane;
  const row = width * channels;
  if (stride > row)
    for (let y = 1; y < height; y++) data.copyWithin(y * row, y * stride, y * stride + row);
  return (await loadToolkit())(data.subarray(0, row * height), {
    raw: { width, height, channels },
    limitInputPixels: false,
  });
}

export async function openHeic({ path, page = 1 }: Source): Promise<Opened> {
  for (const image of open.splice(0)) image.free();
  open = decoder.decode(await readFile(path));
  const primary = open.findIndex((image) => image.is_primary());
  const image = open[indexOf(page, Math.max(0, primary))];
  if (!image) throw new Error('The file holds no such picture');
  return {
    width: image.get_width(),
    height: image.get_height(),
    pages: open.length,
    hasAlpha: image.has_alpha_channel(),
    image: () => decode(image),
  };
}
