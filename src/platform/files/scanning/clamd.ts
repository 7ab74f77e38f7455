/** A client of ClamAV's daemon. Each command has a connection of its own, and ends with NUL. */
import { connect, type Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { MINUTE, SECOND } from '../../util/time.ts';
import type { Scan } from './states.ts';

export interface Verdict {
  scan: Scan | null;
  threat: string | null;
}

export class NoAnswer extends Error {}
class HungUp extends Error {}

const DEFAULT_PORT = 3310;
const MAX_REPLY = 4096;
const CONNECTING = 5 * SECOND;

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

export interface Waiting {
  /** How long clamd may be silent, in milliseconds. */
  patience?: number;
  stopping?: AbortSignal;
}

function socketTo(address: string): Socket {
  const { protocol, hostname, port, pathname } = new URL(address);
  if (protocol === 'unix:') return connect(decodeURIComponent(pathname));
  return connect(Number(port || DEFAULT_PORT), hostname.replace(/^\[|\]$/g, ''));
}

/** Each chunk follows its length, and an empty one ends the stream. */
async function* framed(chunks: Chunks) {
  for await (const chunk of chunks) {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(chunk.length);
    if (chunk.length > 0) yield Buffer.concat([length, chunk]);
  }
  yield Buffer.alloc(4);
}

export function ask(address: string, command: string, body?: Chunks, waiting: Waiting = {}) {
  const { patience = CONNECTING, stopping } = waiting;
  const socket = socketTo(address);
  const stop = () => socket.destroy();
  stopping?.addEventListener('abort', stop);
  let isSending = false;
  async function send() {
    socket.setTimeout(patience).write(`z${command}\0`);
    if (!body) return;
    isSending = true;
    for await (const frame of framed(body)) {
      if (socket.destroyed) return;
      await new Promise((written) => socket.write(frame, written));
      // It answers early when it will take no more, and a further write would lose that answer.
      await nextTurn();
    }
    isSending = false;
  }

  return new Promise<string>((resolve, reject) => {
    let reply = '';
    const ended = (cause = new Error('clamd closed the connection without an answer')) =>
      reject(isSending && !stopping?.aborted ? new HungUp(cause.message) : cause);
    socket
      .setEncoding('utf8')
      .setTimeout(Math.min(CONNECTING, patience))
      .on('connect', () => void send().catch(reject))
      .on('timeout', () => reject(new NoAnswer('No answer from clamd')))
      .on('error', ended)
      .on('close', () => ended())
      .on('data', (text: string) => {
        reply += text;
        if (reply.includes('\0') || reply.length > MAX_REPLY) resolve(reply.split('\0')[0] ?? '');
      });
  }).finally(() => {
    stopping?.removeEventListener('abort', stop);
    stop();
  });
}

export const isUp = async (address: string) =>
  (await ask(address, 'PING').catch(() => '')) === 'PONG';

const TOO_LARGE: Verdict = { scan: 'unscannable', threat: null };

/** Throws if there is no verdict. Only clamd's plain “OK” counts as clean. `bytes` may be read twice. */
export async function scanned(address: string, bytes: Chunks, waiting?: Waiting): Promise<Verdict> {
  const attempt = () =>
    ask(address, 'INSTREAM', bytes, { patience: MINUTE, ...waiting }).catch(
      async (error: unknown) => {
        if (error instanceof HungUp && (await isUp(address))) return undefined;
        throw error;
      },
    );
  // Past its StreamMaxLength it hangs up, and its last words can be lost in the reset. A restart or
  // a proxy cuts a connection too, but not twice.
  const reply = (await attempt()) ?? (await attempt());
  if (reply === undefined) return TOO_LARGE;
  if (reply === 'stream: OK') return { scan: 'clean', threat: null };
  if (/size limit exceeded|^stream: Heuristics\.Limits\.Exceeded/.test(reply)) return TOO_LARGE;
  const threat = /^stream: (.+) FOUND$/.exec(reply)?.[1];
  if (!threat) throw new Error(`clamd answered: ${reply.slice(0, 200)}`);
  return { scan: 'infected', threat: threat.slice(0, 200) };
}
