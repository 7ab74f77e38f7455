import type { Response } from 'express';
import type { Config } from '../config.ts';
import { errorCode, NotFound } from '../errors.ts';
import { t } from '../messages/message.ts';
import type { StoredFile } from './procedures.ts';
import { pathOf, type Size } from './store.ts';

/** RFC 6266. Express's own would cut the name at a slash. */
export function disposition(type: 'inline' | 'attachment', name: string): string {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16)}`,
  );
  return `${type}; filename="${name.replace(/[^\w .()-]/g, '_')}"; filename*=UTF-8''${encoded}`;
}

/** Only a picture that was decoded here has a type, so nothing else can render in a browser. */
export function sendFile(
  res: Response,
  config: Config,
  file: Pick<StoredFile, 'name' | 'format' | 'storedAs'>,
  size?: Size,
): Promise<void> {
  const headers = {
    'Content-Type': file.format
      ? `image/${size ? 'webp' : file.format}`
      : 'application/octet-stream',
    'Content-Disposition': disposition(size ? 'inline' : 'attachment', file.name),
    'Content-Security-Policy': "default-src 'none'; sandbox",
    'Cache-Control': 'private, no-cache',
    ETag: `"${file.storedAs}"`,
  };
  return new Promise((resolve, reject) => {
    res.sendFile(
      pathOf(config, file.storedAs, size),
      { headers, dotfiles: 'allow', lastModified: false },
      (error?: Error) => {
        if (errorCode(error) === 'ENOENT')
          reject(new NotFound(t('This file is missing from the data folder.')));
        else if (error && !res.headersSent && errorCode(error) !== 'ECONNABORTED') reject(error);
        else resolve();
      },
    );
  });
}
