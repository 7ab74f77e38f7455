/** A message as a tree of parts, with their transfer encodings undone. */
import { hash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable, type Duplex } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Splitter, type SplitterChunk } from '@zone-eu/mailsplit';
import libmime from 'libmime';
import { decoded } from './charsets.ts';
import { encodingIn, wholeDecoder } from './transfer.ts';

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
    type === 'text/html' && /^((us-)?ascii)?$/i.test(params.charset ?? '')
      ? /<meta[^<>]{1,200}charset=["']?(?!utf-16|unicode)([\w-]+)/i.exec(
          content.toString('latin1', 0, 4000),
        )
      : undefined;
  const text = decoded(content, declared?.[1] ?? params.charset).replace(/\r+\n?/g, (ends) =>
    ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length),
  );
  const isFlowed = type === 'text/plain' && /^flowed/i.test(params.format ?? '');
  return isFlowed ? libmime.decodeFlowed(text, /^yes/i.test(params.delsp ?? '')) : text;
}

function described(node: Extract<SplitterChunk, { type: 'node' }>): Part {
  const headers = node.headers ? node.headers.getList() : [];
  const header = (name: string) => {
    const found = headers.find(({ key }) => key === name);
    return found && valueOf(found);
  };
  const given = node.contentType || '';
  const inDigest = node.parentNode && node.parentNode.multipart === 'digest';
  const unknown = node.filename ? 'application/octet-stream' : 'text/plain';
  let type = /^[\w.+-]+\/[\w.+-]+/.exec(given)?.[0] ?? unknown;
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

const REAL_HEADER = /^(content-|x-|(from|to|cc|subject|date|message-id|mime-version)$)/;
const BEFORE_HEADERS =
  /^(\xef\xbb\xbf)?([\r\n]+(?=(from|to|subject|date|received|return-path|delivered-to|mime-version):))?/i;

/** Text is never left where nothing would show it. */
function mend(part: Part): void {
  if (part.type.startsWith('multipart/')) {
    if (part.children.length > 0) part.hidden = decoded(part.content);
    else part.type = 'text/plain';
  } else if (part.children.length > 0) {
    // It has a boundary, though it is no multipart.
    part.children.unshift({ ...part, headers: [], children: [] });
    Object.assign(part, { type: 'multipart/mixed', params: {}, content: Buffer.alloc(0) });
  }
  // Without a blank line before it, the text was taken for headers.
  const hasBody = part.content.length > 0;
  const lastReal = hasBody ? part.headers.findLastIndex(({ key }) => REAL_HEADER.test(key)) : -1;
  const stray = part.headers.findIndex(
    ({ key, line }, at) => at > lastReal && line.trim() && !/^[!-~]+$/.test(key),
  );
  if (stray >= 0 && part.type.startsWith('text/') && !(hasBody && part.name)) {
    const lines = part.headers.splice(stray).map(({ line }) => line);
    const start = Buffer.from(lines.join('\n') + (hasBody ? '\n\n' : ''), 'latin1');
    part.content = Buffer.concat([start, part.content]);
  }
}

/** A message that was saved by hand may start with a byte order mark, or with blank lines. */
async function* fromFirstHeader(chunks: AsyncIterable<Buffer>) {
  let isFirst = true;
  for await (const chunk of chunks) {
    const start = isFirst ? BEFORE_HEADERS.exec(chunk.toString('latin1', 0, 200))?.[0] : '';
    isFirst = false;
    yield chunk.subarray(start?.length);
  }
}

function* sliced(bytes: Buffer) {
  for (let at = 0; at < bytes.length; at += 2 ** 16) yield bytes.subarray(at, at + 2 ** 16);
}

/** A message's bytes, or the path of its file. */
export type Source = Buffer | string;

/** An enclosed message stays one part. */
export async function partsOf(source: Source): Promise<Part> {
  const size = typeof source === 'string' ? (await stat(source)).size : source.length;
  const input =
    typeof source === 'string' ? createReadStream(source) : Readable.from(sliced(source));
  const splitter = new Splitter({ ignoreEmbedded: true, maxChildNodes: MAX_PARTS });
  // All contents are decoded into this, so that none is held twice. Room that is not used costs no memory.
  const room = Buffer.allocUnsafeSlow(2 * size);
  let used = 0;
  let open:
    { part: Part; decoder: Duplex; start: number; decode?: (bytes: Buffer) => Buffer } | undefined;
  async function close(): Promise<void> {
    if (!open) return;
    await finished(open.decoder.end());
    const content = room.subarray(open.start, used);
    open.part.content = open.decode?.(content) ?? content;
  }

  const read = new Map<unknown, { part: Part; between: Buffer[] }>();
  // An error of either stream ends the loop.
  const chunks = pipeline(
    input,
    fromFirstHeader,
    splitter,
    () => undefined,
  ) as AsyncIterable<SplitterChunk>;
  for await (const chunk of chunks) {
    if (chunk.type === 'node') {
      await close();
      const [part, encoding] = [described(chunk), encodingIn(chunk.encoding || '')];
      const decode = wholeDecoder(encoding, part);
      chunk.encoding = decode ? false : encoding;
      const decoder = chunk.getDecoder() as Duplex;
      decoder.on('data', (bytes: Buffer) => (used += bytes.copy(room, used)));
      open = { part, decoder, decode, start: used };
      read.get(chunk.parentNode)?.part.children.push(part);
      read.set(chunk, { part, between: [] });
    } else if (chunk.type === 'body') open?.decoder.write(chunk.value);
    else if (chunk.node.multipart) read.get(chunk.node)?.between.push(chunk.value);
  }
  await close();
  for (const { part, between } of read.values()) {
    if (between.length > 0) part.content = Buffer.concat(between);
    mend(part);
  }
  const [root] = read.values();
  return root?.part ?? partOf('text/plain');
}
