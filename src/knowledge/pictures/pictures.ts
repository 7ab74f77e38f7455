import { mapRefusals } from '../../platform/db/database.ts';
import { Forbidden, InvalidInput, NotFound } from '../../platform/errors.ts';
import { readFile } from '../../platform/files/files.ts';
import type { Source } from '../../platform/files/pictures/decoding.ts';
import { formatOf } from '../../platform/files/pictures/formats.ts';
import { renderingIn } from '../../platform/files/pictures/preparing.ts';
import { withinLimit, type Bounds } from '../../platform/files/pictures/shapes.ts';
import { fileReplace, type StoredFile } from '../../platform/files/procedures.ts';
import { pathOf, removeStored } from '../../platform/files/store.ts';
import { storing } from '../../platform/files/storing.ts';
import { LANES } from '../../platform/files/toolkit.ts';
import { drawings } from '../../platform/files/turns.ts';
import { TaskFailed, TaskStopped } from '../../platform/jobs/offloading.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { changingFile } from '../../tickets/core/attachments.ts';
import type { Edit } from './edits.ts';
import { pictureKinds } from './kinds.ts';
import { letteringsOf } from './lettering.ts';
import { planOf } from './plan.ts';

const drawing = LANES.editing.module<typeof import('./drawing.ts')>(
  'knowledge/pictures/drawing.js',
);

/** The page of a file that is being edited. */
export interface Editable {
  file: StoredFile;
  source: Required<Source>;
  size: Bounds;
}

function undrawable(error: unknown): never {
  if (error instanceof TaskStopped)
    throw new InvalidInput({
      '': t('That is too much to draw at once. Undo some edits, and save'),
    });
  if (error instanceof TaskFailed && !error.code)
    throw new InvalidInput({ '': t('Part of this file can’t be read, so it can’t be edited') });
  throw error;
}

export async function editablePicture(
  services: Services,
  by: SignedIn,
  id: number,
  page = 1,
): Promise<Editable> {
  const file = await readFile(services, by, id);
  const { format, width, height } = file;
  if (!format || !width || !height) throw new NotFound(t('This file is not a picture.'));
  if (!file.edits)
    throw new Forbidden(t('Only its sender, or a technician, can edit this picture.'));
  if (page > (file.pages ?? 1)) throw new NotFound(t('This file has no such page.'));
  const source = { path: pathOf(services.config, file.storedAs), format, page };
  const size =
    page > 1
      ? await drawings
          .run(by.id, () => renderingIn(LANES.editing)('measure', source))
          .catch(undrawable)
      : { width, height };
  return { file, source, size };
}

/** Refuses edits that can't be made. */
export async function planned({ size }: Editable, edits: Edit[]) {
  const plan = planOf(size, edits);
  return { plan, letterings: await letteringsOf(plan) };
}

export async function previewOf({ config }: Services, picture: Editable, edits: Edit[]) {
  const { file, source } = picture;
  const { plan, letterings } = await planned(picture, edits);
  const path = pathOf(config, file.storedAs, 'large');
  const format = source.page === 1 ? await formatOf(path).catch(() => undefined) : undefined;
  return drawing('preview', source, format && { path, format }, plan, letterings).catch(undrawable);
}

const ENDINGS = { jpeg: '.jpg', png: '.png', tiff: '.tif' };

const CHANGED = {
  '': t('Someone has changed this picture meanwhile. Check your edits, and save again'),
};

/** Replaces the picture for good, if it is still the `version` that the edits were made on. */
export async function saveEdits(
  services: Services,
  by: SignedIn,
  picture: Editable,
  edits: Edit[],
  version: string,
): Promise<void> {
  const { file, source } = picture;
  const { id: fileId, storedAs: wasStoredAs } = file;
  if (version !== wasStoredAs) throw new InvalidInput(CHANGED, 409);

  const { plan, letterings } = await planned(picture, edits);
  const { format, bytes } = await drawing('result', source, plan, letterings).catch(undrawable);
  const name =
    format === file.format
      ? file.name
      : file.name.replace(/\.(gif|webp|bmp|dib|tiff?|avif|hei[cf]|hif)$/i, ENDINGS[format]);
  const { width, height } = plan.size;
  const scaling = source.page === 1 &&
    withinLimit(plan.size).width < width && { originalWidth: width, originalHeight: height };
  const handling = { treatment: 'keep', verdict: file, lane: LANES.editing } as const;
  await storing(services, name, [bytes], handling, (stored) =>
    changingFile(services)(by, file, pictureKinds('picture-edited'), ({ db }) =>
      mapRefusals(
        { 'file-changed': CHANGED },
        db.call(fileReplace, { ...stored, ...scaling, actorId: by.id, fileId, wasStoredAs }),
      ),
    ),
  );
  await removeStored(services.config, wasStoredAs);
}
