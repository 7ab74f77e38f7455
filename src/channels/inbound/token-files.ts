/** A file may hold the desk's tokens too, as when the desk's mail is attached to an answer. */
import { allParts, isEnclosedMail, textIn, valueOf, type Part } from '../mime/parts.ts';
import { openedFile } from '../mime/unpacking.ts';
import { tokenless } from './tokenless.ts';

const MAX_NESTING = 5;
/** The desk's mail, saved as text, is far smaller. */
const MAX_TEXT_BYTES = 5 * 2 ** 20;

const hasOne = (text = '') => tokenless(text) !== text;

async function isInContent(part: Part, depth: number): Promise<boolean> {
  const { type, name = '', content } = part;
  if (isEnclosedMail(part) || /\.msg$/i.test(name)) {
    const mail = depth < MAX_NESTING && (await openedFile(content).catch(() => undefined));
    if (mail) return holdsToken(mail, depth + 1);
  } else if (!/^(text|message)\//.test(type)) return false;
  if (content.length > MAX_TEXT_BYTES) return false;
  const text = textIn(part);
  return hasOne(type === 'text/calendar' ? text.replace(/\n[ \t]/g, '') : text);
}

/** The file's own name and headers don't count, as they are not among its bytes. */
export async function holdsToken(file: Part, depth = 0): Promise<boolean> {
  for (const part of allParts(file)) {
    const said = depth > 0 || part !== file ? [part.name, ...part.headers.map(valueOf)] : [];
    if ([...said, part.hidden].some((text) => hasOne(text))) return true;
    if (part.children.length === 0 && (await isInContent(part, depth))) return true;
  }
  return false;
}
