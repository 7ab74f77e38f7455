/**
 * Reads a multipart form. Its files are streamed into the store as drafts, and from then on the
 * form names them in its `files` field, so a form that is refused or put aside still has them.
 */
import { finished } from 'node:stream/promises';
import busboy from 'busboy';
import type { Request, RequestHandler } from 'express';
import { InvalidInput, isDiskFull } from '../errors.ts';
import { t } from '../messages/message.ts';
import type { Services } from '../services.ts';
import { BODY_LIMIT_MB, FIELD_LIMIT, TooMuch } from '../web/error-pages.ts';
import { toId } from '../web/fields.ts';
import type { Typed } from '../web/forms.ts';
import { addFile, MAX_FILES } from './files.ts';
import type { FileFacts } from './procedures.ts';
import { isHeld } from './scanning/states.ts';
import { refusal } from './storing.ts';

/**
 * All that a form needs to show a draft again: `12/picture/screen.png`. In quarantine, its kind is
 * the state of its scan.
 */
function draftValue(file: FileFacts): string {
  const kind = file.format ? 'picture' : 'file';
  return `${file.id}/${(isHeld(file) && file.scan) || kind}/${file.name}`;
}

export function draftIds(typed: Typed): number[] {
  const ids = new Set(
    [typed.files ?? []].flat().flatMap((value) => toId(value.split('/')[0]) ?? []),
  );
  if (ids.size > MAX_FILES)
    throw new InvalidInput({
      upload: t('At most {max} files can be sent at once', { max: MAX_FILES }),
    });
  return [...ids];
}

/** Browsers escape these three in a file's name, and nothing else. */
const unescaped = (name: string) =>
  name.replace(/%(22|0A|0D)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** `ownerOf` says whose form it is, from the fields so far. Files of nobody's are thrown away. */
export function multipartForms(
  services: Services,
  ownerOf: (req: Request) => number | undefined,
): RequestHandler {
  return async (req, _res, next) => {
    if (!req.is('multipart/form-data')) return next();
    const body: Typed = (req.body = Object.create(null) as Typed);
    const add = (name: string, value: string) =>
      (body[name] = name in body ? [body[name] ?? [], value].flat() : value);
    const uploads: Promise<FileFacts | undefined>[] = [];
    const seen = { fields: 0, bytes: 0 };
    let failure: unknown;

    async function take(
      name: string,
      stream: NodeJS.ReadableStream & { iterator(options: object): AsyncIterable<Buffer> },
    ) {
      try {
        const [ownerId, count] = [ownerOf(req), uploads.length];
        // One after another, so that they keep the order in which they were chosen.
        await uploads.at(-1);
        if (count >= MAX_FILES)
          throw refusal(name, (name) =>
            t('“{name}” is past the limit of {max} files at once', { name, max: MAX_FILES }),
          );
        return ownerId
          ? await addFile(services, ownerId, name, stream.iterator({ destroyOnReturn: false }))
          : undefined;
      } catch (error) {
        if (isDiskFull(error))
          req.refused = refusal(
            name,
            (name) =>
              t('“{name}” could not be stored, because the server’s disk is full', { name }),
            507,
          );
        else if (error instanceof InvalidInput) req.refused ??= error;
        else failure = error;
        return undefined;
      } finally {
        // The rest of the form comes after it.
        stream.resume();
      }
    }

    const malformed = new InvalidInput(
      { '': t('The form was cut off, or is not well formed') },
      400,
    );
    try {
      const limits = { fieldSize: BODY_LIMIT_MB * 2 ** 20 + 1, files: 4 * MAX_FILES };
      const parser = busboy({
        headers: req.headers,
        defParamCharset: 'utf8',
        preservePath: true,
        limits,
      });
      parser.on('field', (name, value) => {
        seen.bytes += Buffer.byteLength(value);
        if (++seen.fields <= FIELD_LIMIT && seen.bytes < limits.fieldSize) add(name, value);
        else failure = new TooMuch();
      });
      parser.on('file', (_field, stream, { filename }) => {
        stream.on('error', () => undefined);
        if (filename) uploads.push(take(unescaped(filename), stream));
        else stream.resume();
      });
      req.on('error', (error) => parser.destroy(error));
      await finished(req.pipe(parser));
    } catch {
      await Promise.all(uploads);
      throw malformed;
    }
    for (const file of await Promise.all(uploads)) if (file) add('files', draftValue(file));
    next(failure);
  };
}
