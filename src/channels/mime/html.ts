/** A stranger's HTML as a document that is safe to write out. */
import {
  isRun,
  mapParagraphs,
  run,
  type Document,
  type Inline,
} from '../../platform/rich-text/document.ts';
import { readHtml } from '../../platform/rich-text/reading.ts';

/** A link's address is written again wherever its words are broken. Past this, it is not. */
const MAX_REPEATED = 1_000_000;

export function documentIn(html: string): Document {
  let [repeated, last] = [0, ''];
  return mapParagraphs(readHtml(html), (inlines) =>
    inlines.flatMap((inline, at): Inline | Inline[] => {
      const { href } = inline;
      if (!href) return inline;
      if (href === last) repeated += href.length;
      const isSpent = href === last && repeated > MAX_REPEATED;
      last = href;
      const unlinked = { ...inline, href: undefined };
      if (isSpent) return unlinked;
      if (!href.startsWith('/')) return inline;
      // A path on the sender's site must not lead to the desk's own pages.
      const goesOn = inlines[at + 1]?.href === href || !isRun(inline);
      return goesOn ? unlinked : [unlinked, run(` <${href}>`)];
    }),
  );
}
