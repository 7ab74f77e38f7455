/** Finds the file of each picture in a mail's text, and says where there is none. */
import {
  mapPictures,
  picturesIn,
  run,
  type Document,
  type Inline,
  type Picture,
} from '../../platform/rich-text/document.ts';
import { safeAddress } from '../../platform/rich-text/looks.ts';
import { isPercentEncoded } from '../../platform/util/text.ts';
import { MAX_PARTS, partOf, type Part } from '../mime/parts.ts';
import { filled, type Phrases } from './phrases.ts';

/** No wider than this, a picture from elsewhere only counts readers or holds a place. */
const MAX_SPACER = 2;

export interface Manner {
  phrases: Phrases;
  /** A picture on another site becomes a link. On a ticket it doesn't, as most of them count readers. */
  linksRemote: boolean;
}

const keyOf = (name: string) =>
  (isPercentEncoded(name) ? decodeURIComponent(name) : name).toLowerCase();

function embedded(source: string): Part | undefined {
  const [head, type = ''] = /^data:(image\/[\w+.-]{1,20})[^,]{0,100};base64,/i.exec(source) ?? [];
  return head
    ? partOf(type.toLowerCase(), { content: Buffer.from(source.slice(head.length), 'base64') })
    : undefined;
}

/**
 * Numbers pictures by their place in `files`, from 1, and adds those that the HTML itself holds.
 * `own` are the files of the message that the document is from.
 */
export function withFiles(
  document: Document,
  own: Part[],
  files: Part[],
  { phrases, linksRemote }: Manner,
): Document {
  const known = new Map<string, Part>();
  for (const file of own.toReversed()) {
    if (file.name) known.set(keyOf(file.name), file);
    if (file.location) known.set(keyOf(file.location), file);
    if (file.cid) known.set(`cid:${keyOf(file.cid)}`, file);
  }
  function partFor({ source, fileId }: Picture): Part | undefined {
    if (fileId) return own[fileId - 1];
    if (/^data:/i.test(source)) {
      const part = known.get(source) ?? (files.length < MAX_PARTS ? embedded(source) : undefined);
      if (part) known.set(source, part);
      return part;
    }
    // Gateways drop a Content-ID and leave the name, which Outlook's ids start with.
    const key = keyOf(source);
    return known.get(key) ?? known.get(/^cid:([^@]*)/.exec(key)?.[1] ?? key.replace(/^\.\//, ''));
  }
  const referred = new Set(picturesIn(document).flatMap((one) => (one.fileId ? [] : partFor(one))));
  const numbers = new Map(files.map((file, at) => [file, at + 1]));

  return mapPictures(document, (picture): Inline | [] => {
    const { source, href, width = Infinity } = picture;
    const alt = /^(cid:|image$)/i.test(picture.alt) ? '' : picture.alt;
    const part = partFor(picture);
    // It stands between two texts, and one of them shows it too.
    if (picture.fileId && referred.has(part)) return [];
    if (part) {
      if (!numbers.has(part)) numbers.set(part, files.push(part));
      return { ...picture, source: '', alt, fileId: numbers.get(part) };
    }
    if (width <= MAX_SPACER && !alt) return [];
    const address =
      linksRemote && /^(https?:)?\/\//i.test(source) ? safeAddress(source) : undefined;
    return run(alt ? filled(phrases.notShownNamed, alt) : phrases.notShown, href ?? address);
  });
}
