/** Writes a tree of parts as a message. The same tree always gives the same bytes. */
import { createHash } from 'node:crypto';
import libmime from 'libmime';
import type { HeaderLine, Part } from './parts.ts';

/** Each part writes these anew. */
export const isOfTheBody = ({ key }: HeaderLine) => /^(content-|mime-version$)/.test(key);

export function headerLine(name: string, value: string): HeaderLine {
  const line = libmime.foldLines(`${name}: ${value.replace(/[\r\n]/g, ' ')}`, 900);
  return { key: name.toLowerCase(), line: Buffer.from(line).toString('latin1') };
}

const structured = (value: string, params: Part['params']) =>
  libmime.buildHeaderValue({
    value,
    params: Object.fromEntries(
      Object.entries(params).flatMap(([key, given]) =>
        given && /^[\w-]+$/.test(key) ? [[key, given]] : [],
      ),
    ),
  });

/** In lines of 76 characters. */
function base64(bytes: Buffer): Buffer {
  const lines = Buffer.alloc(Math.ceil(bytes.length / 57) * 78);
  let length = 0;
  for (let at = 0; at < bytes.length; at += 57)
    length += lines.write(`${bytes.toString('base64', at, at + 57)}\r\n`, length, 'latin1');
  return lines.subarray(0, length);
}

function bodyOf({ type, params, children, content }: Part) {
  if (children.length === 0) {
    const isText =
      type.startsWith('message/') ||
      (type.startsWith('text/') && !/\0|^.{999}/m.test(content.toString('latin1')));
    return {
      type: structured(type, { ...params, name: undefined, boundary: undefined }),
      encoding: isText ? '8bit' : 'base64',
      chunks: [isText ? content : base64(content)],
    };
  }
  const written = children.map(chunksOf);
  const hash = createHash('sha256');
  for (const chunk of written.flat()) hash.update(chunk);
  const boundary = hash.digest('hex').slice(0, 32);
  // A container has been unpacked, and a signature no longer holds.
  const keepsType = type.startsWith('multipart/') && type !== 'multipart/signed';
  return {
    type: structured(keepsType ? type : 'multipart/mixed', { ...(keepsType && params), boundary }),
    chunks: [
      ...written.flatMap((chunks) => [Buffer.from(`\r\n--${boundary}\r\n`), ...chunks]),
      Buffer.from(`\r\n--${boundary}--\r\n`),
    ],
  };
}

function chunksOf(part: Part): Buffer[] {
  const { type, encoding, chunks } = bodyOf(part);
  const { name, disposition = name && 'attachment', cid, location } = part;
  const own = Object.entries({
    'MIME-Version': part.headers.some(({ key }) => /^(from|mime-version)$/.test(key)) && '1.0',
    'Content-Type': type,
    'Content-Transfer-Encoding': encoding,
    'Content-Disposition': encoding && disposition && structured(disposition, { filename: name }),
    'Content-ID': cid && `<${cid}>`,
    'Content-Location': location,
  }).flatMap(([header, value]) => (value ? headerLine(header, value) : []));
  const head = [
    ...part.headers.filter((header) => header.line.trim() && !isOfTheBody(header)),
    ...own,
  ];
  return [Buffer.from(`${head.map(({ line }) => line).join('\r\n')}\r\n\r\n`, 'latin1'), ...chunks];
}

export const written = (part: Part) => Buffer.concat(chunksOf(part));
