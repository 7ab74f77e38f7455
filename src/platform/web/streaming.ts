import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';
import { errorCode } from '../errors.ts';

/** A download that is made as it is sent. A failure cuts the connection, so it can't pass for whole. */
export async function sendStream(
  res: Response,
  name: string,
  content: AsyncIterable<string | Buffer>,
): Promise<void> {
  res.attachment(name).set('Cache-Control', 'no-store');
  await pipeline(content, res).catch((error: unknown) => {
    if (errorCode(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
