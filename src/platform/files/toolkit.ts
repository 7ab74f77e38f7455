import { open } from 'node:fs/promises';
import type sharp from 'sharp';
import { KeyedMutex } from '../util/keyed-mutex.ts';
import type { Format } from './procedures.ts';

export type Toolkit = typeof sharp;

export const MAX_PIXELS = 50_000_000;

// libvips is one for the whole process, and so is its queue.
const mutex = new KeyedMutex();

/** Pictures are worked on one at a time, which bounds their memory. sharp loads with the first. */
export function withToolkit<T>(work: (toolkit: Toolkit) => Promise<T>): Promise<T> {
  return mutex.run('pictures', async () => {
    const { default: toolkit } = await import('sharp');
    toolkit.cache(false);
    toolkit.concurrency(1);
    return work(toolkit);
  });
}

const SIGNATURES: [Format, RegExp][] = [
  ['jpeg', /^ffd8ff/],
  ['png', /^89504e470d0a1a0a/],
  ['gif', /^47494638/],
  ['webp', /^52494646.{8}57454250/],
];

/** By content, before any decoder sees it: libvips would also read SVG, and much else. */
export async function formatOf(path: string): Promise<Format | undefined> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(12), 0, 12).finally(() => file.close());
  return SIGNATURES.find(([, signature]) => signature.test(buffer.toString('hex')))?.[0];
}
