/** A text shows only pictures that its own holder has, so that each is as visible as the text. */
import { InvalidInput } from '../errors.ts';
import { addFile, copyFile, MAX_FILES } from '../files/files.ts';
import { fileGet } from '../files/procedures.ts';
import { isHeld } from '../files/scanning/states.ts';
import { t } from '../messages/message.ts';
import type { Services } from '../services.ts';
import type { Actor } from '../web/user.ts';
import {
  mapPictures,
  picturesIn,
  run,
  type Document,
  type Inline,
  type Picture,
} from './document.ts';
import { safeAddress } from './looks.ts';
import { fileIdIn } from './showing.ts';

export const MAX_PICTURES = 2 * MAX_FILES;

export function bytesIn(source: string): { name: string; content: Buffer } | undefined {
  const [head, type] = /^data:image\/(\w{1,10})[^,]{0,100};base64,/i.exec(source) ?? [];
  return head
    ? { name: `image.${type ?? ''}`, content: Buffer.from(source.slice(head.length), 'base64') }
    : undefined;
}

/** Says that a picture stood here. One from another site is a link, so that reading calls nobody. */
export function inPlaceOf(
  { languages }: Pick<Services, 'languages'>,
  { source, alt, href }: Picture,
): Inline {
  const address = /^(https?:)?\/\//i.test(source) ? safeAddress(source) : undefined;
  const words = alt ? t('[Picture not shown: {alt}]', { alt }) : t('[Picture not shown]');
  return run(languages.standard.text(words), href ?? address);
}

/**
 * Makes each picture a draft of `by`'s, by copying it if something else holds it, unless it is one of
 * `held`: those that the text's holder has already. The drafts are for `attachFiles`.
 */
export async function withOwnPictures(
  services: Services,
  by: Actor,
  document: Document,
  field: string,
  held: number[] = [],
) {
  const sources = new Set(picturesIn(document).map(({ source }) => source));
  const stored = [...sources].filter((source) => fileIdIn(source) ?? source.startsWith('data:'));
  if (stored.length > MAX_PICTURES)
    throw new InvalidInput({
      [field]: t('A text can have {max, number} pictures', { max: MAX_PICTURES }),
    });

  async function own(source: string): Promise<number | undefined> {
    const [fileId, bytes] = [fileIdIn(source), bytesIn(source)];
    if (!fileId) {
      const added = bytes && (await addFile(services, by.id, bytes.name, [bytes.content]));
      // One in quarantine is kept too, so that the message says so.
      return added && (added.format ?? isHeld(added)) ? added.id : undefined;
    }
    // Also one that has been deleted since, which must not keep its text from being changed.
    if (held.includes(fileId)) return fileId;
    const { file } = await services.db.call(fileGet, {
      actorId: by.id,
      fileId,
      now: services.now(),
    });
    if (!file || !(file.format ?? isHeld(file)))
      throw new InvalidInput({
        [field]: t(
          'One of the pictures is gone, or is not yours to see. Take it out, and add it again',
        ),
      });
    if (file.holder === 'draft') return fileId;
    return (await copyFile(services, by.id, file)).id;
  }
  const ids = new Map<string, number | undefined>();
  for (const source of stored) ids.set(source, await own(source));

  return {
    document: mapPictures(document, (picture) => {
      const fileId = ids.get(picture.source);
      return fileId ? { ...picture, fileId } : inPlaceOf(services, picture);
    }),
    draftIds: [...new Set(ids.values())].filter((id): id is number => !!id && !held.includes(id)),
  };
}
