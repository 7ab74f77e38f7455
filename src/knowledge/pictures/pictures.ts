import { mapRefusals } from '../../platform/db/database.ts';
import { Forbidden, InvalidInput, NotFound } from '../../platform/errors.ts';
import { readFile, storing } from '../../platform/files/files.ts';
import { fileReplace, type StoredFile } from '../../platform/files/procedures.ts';
import { pathOf, removeStored, SIZES } from '../../platform/files/store.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { changingFile } from '../../tickets/core/attachments.ts';
import { edited } from './drawing.ts';
import type { Edit } from './edits.ts';
import { pictureKinds } from './kinds.ts';

export async function editablePicture(
  services: Services,
  by: SignedIn,
  id: number,
): Promise<StoredFile> {
  const file = await readFile(services, by, id);
  if (!file.format) throw new NotFound(t('This file is not a picture.'));
  if (!file.edits)
    throw new Forbidden(t('Only its sender, or a technician, can edit this picture.'));
  return file;
}

export async function sizeAfter({ config }: Services, file: StoredFile, edits: Edit[]) {
  return edits.length > 0 ? edited(pathOf(config, file.storedAs), edits, (_, size) => size) : file;
}

export function previewOf({ config }: Services, file: StoredFile, edits: Edit[]): Promise<Buffer> {
  return edited(pathOf(config, file.storedAs), edits, (image) =>
    image
      .resize(...SIZES.large, { fit: 'inside', withoutEnlargement: true })
      .webp({ quality: 90, effort: 1 })
      .toBuffer(),
  );
}

const CHANGED = {
  '': t('Someone has changed this picture meanwhile. Check your edits, and save again'),
};

/** Replaces the picture for good, if it is still the `version` that the edits were made on. */
export async function saveEdits(
  services: Services,
  by: SignedIn,
  file: StoredFile,
  edits: Edit[],
  version: string,
): Promise<void> {
  const { id: fileId, storedAs: wasStoredAs } = file;
  if (version !== wasStoredAs) throw new InvalidInput(CHANGED, 409);

  const photo = file.format === 'jpeg';
  const bytes = await edited(pathOf(services.config, wasStoredAs), edits, (image) =>
    (photo ? image.jpeg({ quality: 92 }) : image.png()).toBuffer(),
  );
  const name = photo ? file.name : file.name.replace(/\.(gif|webp)$/i, '.png');
  await storing(services, name, [bytes], 'keep', (stored) =>
    changingFile(services)(by, file, pictureKinds('picture-edited'), ({ db }) =>
      mapRefusals(
        { 'file-changed': CHANGED },
        db.call(fileReplace, { ...stored, actorId: by.id, fileId, wasStoredAs }),
      ),
    ),
  );
  await removeStored(services.config, wasStoredAs);
}
