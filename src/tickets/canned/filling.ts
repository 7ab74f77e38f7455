/** A canned reply as it goes into one ticket. */
import type { Offer } from '../../platform/editor/shapes.ts';
import { isRun, mapParagraphs, type Inline } from '../../platform/rich-text/document.ts';
import type { Services } from '../../platform/services.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import type { Ticket } from '../core/reading.ts';
import { filledIn } from '../mail/placeholders.ts';
import type { CannedReply } from './procedures.ts';

/** A placeholder that is formatted only in part takes the looks of its start. */
function withWholeMarks(inlines: Inline[]): Inline[] {
  const result: Inline[] = [];
  for (const inline of inlines) {
    const last = result.at(-1);
    if (last && isRun(last) && isRun(inline) && /\{\w{0,20}$/.test(last.text.slice(-21))) {
      const rest = /^\w*\}?/.exec(inline.text)?.[0] ?? '';
      last.text += rest;
      if (rest !== inline.text) result.push({ ...inline, text: inline.text.slice(rest.length) });
    } else result.push({ ...inline });
  }
  return result;
}

/** The values go into the document's text, so a subject such as `<b>` stays a subject. */
async function filledHtml(html: string, fill: (text: string) => string): Promise<string> {
  const { readOwn, writeOwn } = await import('../../platform/editor/documents.ts');
  const inAddress = (mark: string) => encodeURIComponent(fill(mark).toWellFormed());
  const filled = (inline: Inline): Inline => ({
    ...inline,
    ...(isRun(inline) ? { text: fill(inline.text) } : { alt: fill(inline.alt) }),
    href: inline.href?.replace(/\{\w+\}/g, inAddress),
  });
  return writeOwn(mapParagraphs(readOwn(html), (inlines) => withWholeMarks(inlines).map(filled)));
}

export async function offerOf(
  services: Services,
  user: SignedIn,
  ticket: Ticket,
  { name, body, html, statusId, priorityId, claims, tags }: CannedReply,
): Promise<Omit<Offer, 'detail'>> {
  const fill = (text: string) => filledIn(services, text, ticket, user.name);
  const ids = Object.entries({ statusId, priorityId, assigneeId: claims && user.id });
  return {
    name,
    text: fill(body),
    html: html ? await filledHtml(html, fill) : undefined,
    sets: Object.fromEntries(ids.flatMap(([field, id]) => (id ? [[field, String(id)]] : []))),
    adds: tags ? { tags } : {},
  };
}
