/** Serves `public` and the editor's bundle from memory, under an address that changes whenever a file does. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { RequestHandler } from 'express';
import { packagePath } from '../package.ts';

export interface StaticFiles {
  /** Such as `/static/1a2b3c4d`. */
  prefix: string;
  middleware: RequestHandler;
}

function filesIn(folder: string, prefix = '') {
  return (existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [])
    .filter((file) => extname(file) !== '')
    .sort()
    .map(
      (file) => [prefix + file.replaceAll('\\', '/'), readFileSync(join(folder, file))] as const,
    );
}

export function staticFiles(): StaticFiles {
  const files = new Map([
    ...filesIn(packagePath('public')),
    // Until the build has made it, forms keep their plain boxes.
    ...filesIn(packagePath('dist', 'bundle'), 'bundle/'),
  ]);
  const styles = [...files].filter(([name]) => name.startsWith('css/'));
  files.set('app.css', Buffer.concat(styles.map(([, content]) => content)));
  const version = [...files]
    .reduce((hash, [name, content]) => hash.update(name).update(content), createHash('sha256'))
    .digest('hex')
    .slice(0, 8);

  return {
    prefix: `/static/${version}`,
    middleware(req, res, next) {
      const [, asked, name = ''] = /^\/static\/(\w+)\/(.+)$/.exec(req.path) ?? [];
      const content = files.get(name);
      if (!content) return next();
      res.set('Cache-Control', asked === version ? 'max-age=31536000, immutable' : 'no-cache');
      res.type(extname(name)).send(content);
    },
  };
}
