/** A message as a tree of parts, with their transfer encodings undone. */
import { hash } from 'node:crypto';
import { pipeline, Readable, type Duplex } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Splitter, type MimeNode, type SplitterChunk } from '@zone-eu/mailsplit';
import libmime from 'libmime';
import { decoded } from './charsets.ts';

export const MAX_PARTS = 1000;

export interface HeaderLine {
  /** In lower case. */
  key: string;
  /** As it was written, a character for each byte. */
  line: string;
}

export interface Part {
  headers: HeaderLine[];
  type: string;
  /** Those of its Content-Type. */
  params: Partial<Record<string, string>>;
  name?: string;
  disposition?: string;
  cid?: string;
  location?: string;
  content: Buffer;
  /** Of a multipart, or of a container that has been unpacked. */
  children: Part[];
  /** Text that it holds beside its children, and that no mail program shows. */
  hidden?: string;
  /** Some of the container could not be unpacked. */
  isDamaged?: boolean;
}

export const partOf = (type: string, more: Partial<Part> = {}): Part => ({
  headers: [],
  type,
  params: {},
  content: Buffer.alloc(0),
  children: [],
  ...more,
});

export const textPart = (type: string, text: string, more: Partial<Part> = {}) =>
  partOf(type, { ...more, params: { charset: 'utf-8' }, content: Buffer.from(text) });

export const digestOf = (content: Buffer) => hash('sha256', content);

export const isMail = ({ headers }: Part) =>
  headers.some(({ key }) => /^(from|subject|date|to|content-type)$/.test(key));

export const isEnclosedMail = ({ type, name = '' }: Part) =>
  /^message\/(rfc822|global)$/.test(type) || /\.eml$/i.test(name);

/** As Outlook's .msg files are, and old Word and Excel files too. */
export const isCompound = (bytes: Buffer) => bytes.toString('hex', 0, 8) === 'd0cf11e0a1b11ae1';

export const allParts = (part: Part): Part[] => [part, ...part.children.flatMap(allParts)];

/** Unfolded, and with its encoded words decoded. */
export function valueOf({ line }: HeaderLine): string {
  const value = decoded(Buffer.from(line.slice(line.indexOf(':') + 1), 'latin1'));
  return libmime.decodeWords(value.replace(/\r?\n/g, '').trim());
}

export function textIn({ content, type, params }: Part): string {
  const declared =
    type === 'text/html' && !params.charset
      ? /<meta[^<>]{1,200}charset=["']?(?!utf-16|unicode)([\w-]+)/i.exec(
          content.toString('latin1', 0, 4000),
        )
      : undefined;
  const text = decoded(content, params.charset ?? declared?.[1]).replace(/\r+\n?/g, (ends) =>
    ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length),
  );
  const isFlowed = type === 'text/plain' && /^flowed/i.test(params.format ?? '');
  return isFlowed ? libmime.decodeFlowed(text, /^yes/i.test(params.delsp ?? '')) : text;
}

function described(node: MimeNode): Part {
  const headers = node.headers ? node.headers.getList() : [];
  const header = (name: string) => {
    const found = headers.find(({ key }) => key === name);
    return found && valueOf(found);
  };
  const given = node.contentType || '';
  const inDigest = node.parentNode && node.parentNode.multipart === 'digest';
  let type = /^[\w.+-]+\/[\w.+-]+/.exec(given)?.[0] ?? 'text/plain';
  if (inDigest && !header('content-type')) type = 'message/rfc822';
  if (type === 'application/octet-stream' && node.filename)
    type = libmime.detectMimeType(node.filename);
  const { params } = libmime.parseHeaderValue(
    node.headers ? node.headers.getFirst('content-type') : '',
    {
      stripComments: true,
    },
  );
  return partOf(type, {
    headers,
    params: { ...params },
    name: node.filename || undefined,
    disposition: node.disposition || undefined,
    cid: header('content-id')?.replace(/^<|>$/g, '').trim(),
    location: header('content-location')?.replace(/\s/g, ''),
  });
}

/** Text is never left where nothing would show it. */
function mend(part: Part): void {
  if (part.type.startsWith('multipart/')) {
    if (part.children.length > 0) part.hidden = decoded(part.content);
    else part.type = 'text/plain';
  }
  // Without a blank line before it, the text was taken for headers.
  const stray = part.headers.findIndex(({ key }) => !/^[!-~]+$/.test(key));
  if (stray >= 0 && part.type.startsWith('text/') && part.content.length === 0) {
    const lines = part.headers.splice(stray).map(({ line }) => line);
    part.content = Buffer.from(lines.join('\n'), 'latin1');
  }
}

function* sliced(bytes: Buffer) {
  for (let at = 0; at < bytes.length; at += 2 ** 16) yield bytes.subarray(at, at + 2 ** 16);
}

/** An enclosed message stays one part. */
export async function partsOf(source: Buffer | Readable): Promise<Part> {
  const splitter = new Splitter({ ignoreEmbedded: true, maxChildNodes: MAX_PARTS });
  const input = Buffer.isBuffer(source) ? Readable.from(sliced(source)) : source;
  const read = new Map<unknown, { part: Part; chunks: Buffer[]; decoder: Duplex }>();
  // An error of either stream ends the loop.
  for await (const chunk of pipeline(
    input,
    splitter,
    () => undefined,
  ) as AsyncIterable<SplitterChunk>) {
    if (chunk.type !== 'node') {
      const { decoder, chunks } = read.get(chunk.node) ?? {};
      if (chunk.type === 'body') decoder?.write(chunk.value);
      else if (chunk.node.multipart) chunks?.push(chunk.value);
      continue;
    }
    const [part, chunks] = [described(chunk), [] as Buffer[]];
    const decoder = (chunk.getDecoder() as Duplex).on('data', (bytes: Buffer) =>
      chunks.push(bytes),
    );
    read.get(chunk.parentNode)?.part.children.push(part);
    read.set(chunk, { part, chunks, decoder });
  }
  for (const { part, chunks, decoder } of read.values()) {
    await finished(decoder.end());
    part.content = Buffer.concat(chunks.splice(0));
    mend(part);
  }
  const [root] = read.values();
  return root?.part ?? partOf('text/plain');
}
