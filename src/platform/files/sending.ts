import type { Request, Response } from 'express';
import type { Config } from '../config.ts';
import { errorCode, NotFound } from '../errors.ts';
import { TaskFailed, TaskStopped } from '../jobs/offloading.ts';
import { t } from '../messages/message.ts';
import type { Rendered } from './pictures/rendering.ts';
import type { Format, StoredFile } from './procedures.ts';
import { pathOf, type Size } from './store.ts';
import { drawings } from './turns.ts';

type Sent = Pick<StoredFile, 'name' | 'format' | 'storedAs'>;

/** RFC 6266. Express's own would cut the name at a slash. */
export function disposition(type: 'inline' | 'attachment', name: string): string {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16)}`,
  );
  return `${type}; filename="${name.replace(/[^\w .()-]/g, '_')}"; filename*=UTF-8''${encoded}`;
}

const headersFor = (file: Sent, type: string, isShown: boolean, version = file.storedAs) => ({
  'Content-Type': type,
  'Content-Disposition': disposition(isShown ? 'inline' : 'attachment', file.name),
  'Content-Security-Policy': "default-src 'none'; sandbox",
  'Cache-Control': 'private, no-cache',
  ETag: `"${version}"`,
});

/** Says so if `work` fails because a file's bytes are gone. */
export const unlessMissing = <T>(work: Promise<T>): Promise<T> =>
  work.catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error;
    throw new NotFound(t('This file is missing from the data folder.'));
  });

/** Only a picture that was decoded here has a type, so nothing else can render in a browser. */
export function sendFile(
  res: Response,
  config: Config,
  file: Sent,
  shown?: { size?: Size; format: Format },
): Promise<void> {
  const format = shown?.format ?? file.format;
  const type = format ? `image/${format}` : 'application/octet-stream';
  // The sizes of a long picture were once WebP, and a browser may still hold those.
  const headers = headersFor(
    file,
    type,
    !!shown,
    file.storedAs + (shown ? `.${shown.format}` : ''),
  );
  return unlessMissing(
    new Promise((resolve, reject) => {
      res.sendFile(
        pathOf(config, file.storedAs, shown?.size),
        { headers, dotfiles: 'allow', lastModified: false },
        (error?: Error) => {
          if (error && !res.headersSent && errorCode(error) !== 'ECONNABORTED') reject(error);
          else resolve();
        },
      );
    }),
  );
}

/** For work that only serves an answer. It is not done if the asker has left by their turn. */
export const inTurn = <T>(req: Request, work: () => Promise<T>) =>
  drawings.run(req.user?.id ?? 0, () =>
    req.res?.closed ? Promise.reject(new NotFound()) : work(),
  );

/** What is drawn on request is never written to disk, so it can't outlive its file. */
export async function sendDrawn(res: Response, file: Sent, draw: () => Promise<Rendered>) {
  const version = `${file.storedAs}.drawn`;
  if (res.req.get('If-None-Match') === `"${version}"`) return void res.status(304).end();
  const drawn = await inTurn(res.req, draw).catch((error: unknown) => {
    if (!(error instanceof TaskStopped || error instanceof TaskFailed)) throw error;
    throw new NotFound(t('This page can’t be drawn. Download the file instead.'));
  });
  res.set(headersFor(file, `image/${drawn.type}`, true, version)).end(drawn.bytes);
}
