/** What is kept for a while, or as a setting, and has no ticket to be found by. */
import type { Caller } from '../../platform/db/database.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { keptTextList, keptTextRewrite, type KeptPlace } from './procedures.ts';

/** The JSON keys under which people's words are kept. A number is a custom field. */
export const WORDED = /^(subject|title|description|body|question|delivery|name|tags|f?\d+)$/;

/** A link or a search that `edit` changes is deleted. */
export async function editKept(
  services: Services,
  place: KeptPlace,
  edit: (content: string) => string,
): Promise<void> {
  for (let after = { afterId: 0, afterKey: '' }; ;) {
    const pageOf = async (db: Caller) => (await db.call(keptTextList, { place, ...after })).texts;
    const texts = await pageOf(services.db);
    const last = texts.at(-1);
    if (!last) return;
    if (texts.some(({ content }) => edit(content) !== content)) {
      await changingSetup(services, async (tx) => {
        for (const text of await pageOf(tx)) {
          const content = edit(text.content);
          if (content !== text.content) await tx.call(keptTextRewrite, { ...text, place, content });
        }
      });
    }
    after = { afterId: last.id, afterKey: last.rowKey };
  }
}
