/** A text that a form or the API sends either plain or as HTML. */
import { isStale, isStamped } from '../editor/field.ts';
import { InvalidInput } from '../errors.ts';
import { t, type Message } from '../messages/message.ts';
import type { Services } from '../services.ts';
import { paragraphs } from '../web/fields.ts';
import type { Actor } from '../web/user.ts';
import { inlinesIn, isRun, type Document, type Inline } from './document.ts';

export const MAX_HTML_LENGTH = 1_000_000;
const MAX_TAGS = 50_000;

/** Beside its text area `body`, a form may post `bodyHtml`. */
export const htmlField = (label: Message) => paragraphs(label, MAX_HTML_LENGTH);

export interface RichText {
  text: string;
  /** Null for plain text. */
  html: string | null;
  /** The pictures in it that are still to be attached. */
  draftIds: number[];
}

export interface RichInput {
  text: string;
  /** If there is any, `text` follows from it. */
  html?: string;
  /** The field that an error is shown at, and its limit as plain text. */
  field: string;
  max: number;
  /** The files that the text's holder has already. */
  held?: number[];
}

/** The pictures of stored HTML, as `held` takes them. */
export const pictureIdsIn = (html?: string | null) =>
  Array.from(html?.matchAll(/<img src="\/files\/(\d+)/g) ?? [], ([, id]) => Number(id));

/** Roughly what writing these takes. A link's address is written again wherever its words are broken. */
const weightOf = (inlines: Inline[]) =>
  inlines.reduce(
    (sum, inline) =>
      sum + (inline.href?.length ?? 0) + (isRun(inline) ? 15 * inline.marks.length : 0),
    0,
  );

const refusal = ({ field }: RichInput, problem: Message) => new InvalidInput({ [field]: problem });

function checkLength(input: RichInput, length: number): void {
  const { max } = input;
  if (length > max)
    throw refusal(
      input,
      t('The text must be {max, number} characters or fewer; it has {length, number}', {
        max,
        length,
      }),
    );
}

/** What the two fields say together, if that is within the limits. */
export async function documentIn(input: RichInput): Promise<Document> {
  const { text, html = '' } = input;
  if (html.split('<', MAX_TAGS + 2).length - 1 > MAX_TAGS)
    throw refusal(input, t('The text can have {max, number} HTML tags', { max: MAX_TAGS }));

  // A desk whose people send no HTML never loads a parser.
  const { readOwn, withFileIds, withText } = await import('../editor/documents.ts');
  const { readHtml } = await import('./reading.ts');
  const read = isStamped(html) ? readOwn(html) : withFileIds(readHtml(html));
  const inlines = inlinesIn(read);
  const isChanged = !html || isStale(html, text);
  const length = inlines.reduce((sum, inline) => sum + (isRun(inline) ? inline.text.length : 0), 0);
  checkLength(input, isChanged ? text.length : length);
  if (weightOf(inlines) > MAX_HTML_LENGTH)
    throw refusal(
      input,
      t('The links and formatting can take {max, number} characters', { max: MAX_HTML_LENGTH }),
    );
  return isChanged ? withText(read, text) : read;
}

export async function richText(services: Services, by: Actor, input: RichInput): Promise<RichText> {
  const plain = { text: input.text, html: null, draftIds: [] };
  if (!input.html) return plain;
  const read = await documentIn(input);
  const [{ isPlain }, { withOwnPictures }, { cleaned }] = await Promise.all([
    import('../editor/documents.ts'),
    import('./pictures.ts'),
    import('./cleaning.ts'),
  ]);
  if (isStale(input.html, input.text) && isPlain(read)) return plain;

  const { document, draftIds } = await withOwnPictures(services, by, read, input.field, input.held);
  const { text, html } = cleaned(document);
  checkLength(input, text.length);
  return html ? { text, html, draftIds } : plain;
}
