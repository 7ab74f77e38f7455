/**
 * Takes the metadata out of a PNG or WebP file without touching its pixels. Writing it anew would keep
 * only the first frame of an animation, and a decoder's header doesn't tell of what follows the pixels.
 */

interface Chunk {
  type: string;
  bytes: Buffer;
}

const PNG = {
  start: 8,
  metadata: /eXIf|tEXt|zTXt|iTXt/,
  kept: /IHDR|PLTE|IDAT|IEND|tRNS|gAMA|cHRM|sRGB|iCCP|cICP|sBIT|pHYs|acTL|fcTL|fdAT/,
  typeAt: 4,
  length: (bytes: Buffer, at: number) => 12 + bytes.readUInt32BE(at),
};

const WEBP = {
  start: 12,
  metadata: /EXIF|XMP /,
  kept: /VP8[ LX]|ALPH|ANIM|ANMF|ICCP/,
  typeAt: 0,
  length: (bytes: Buffer, at: number) => 8 + 2 * Math.ceil(bytes.readUInt32LE(at + 4) / 2),
};

/** Where the header of a WebP file says that it has Exif and XMP. */
const [WEBP_FLAGS, HAS_METADATA] = [20, 0b1100];
/** Far above what any program writes. Past it, the picture is written anew. */
const MAX_CHUNKS = 100_000;

/** Undefined if it has none, or too many chunks to tell. */
export function withoutMetadata(bytes: Buffer, format: 'png' | 'webp'): Buffer | undefined {
  const { start, metadata, kept, typeAt, length } = format === 'png' ? PNG : WEBP;
  const chunks: Chunk[] = [];
  for (let at = start; at + 8 <= bytes.length && chunks.at(-1)?.type !== 'IEND';) {
    if (chunks.length === MAX_CHUNKS) return undefined;
    const type = bytes.toString('latin1', at + typeAt, at + typeAt + 4);
    chunks.push({ type, bytes: bytes.subarray(at, (at += length(bytes, at))) });
  }
  if (!chunks.some(({ type }) => metadata.test(type))) return undefined;

  const needed = chunks.filter(({ type }) => kept.test(type));
  const clean = Buffer.concat([bytes.subarray(0, start), ...needed.map((one) => one.bytes)]);
  if (format === 'webp') clean.writeUInt32LE(clean.length - 8, 4);
  if (needed[0]?.type === 'VP8X')
    clean.writeUInt8(clean.readUInt8(WEBP_FLAGS) & ~HAS_METADATA, WEBP_FLAGS);
  return clean;
}
