/** Takes a person or a secret out of what has no ticket to be found by. */
import { registered } from '../../platform/capability.ts';
import type { Caller } from '../../platform/db/database.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { WORDED, type AnonymisedPerson, type KeptTexts } from '../../platform/texts.ts';
import { mapStrings, type Json, type JsonObject } from '../../platform/util/json.ts';
import { editedJson, editedValues, redactedEither } from './formats.ts';
import { redacted, type Redaction } from './matching.ts';
import type { Secret } from './secrets.ts';

async function editKept(
  services: Services,
  { list, rewrite, name }: KeptTexts,
  edit: (content: string) => string,
): Promise<void> {
  for (const range = { name, after: '' }; ;) {
    const pageOf = async (db: Caller) => (await db.call(list, range)).texts;
    const texts = await pageOf(services.db);
    const last = texts.at(-1);
    if (!last) return;
    if (texts.some(({ content }) => edit(content) !== content)) {
      await changingSetup(services, async (tx) => {
        for (const text of await pageOf(tx)) {
          const content = edit(text.content);
          if (content !== text.content) await tx.call(rewrite, { ...text, content });
        }
      });
    }
    range.after = last.rowKey;
  }
}

export async function removeKeptPerson(
  services: Services,
  person: AnonymisedPerson,
  redaction: Redaction,
): Promise<void> {
  for (const kept of registered(services, 'keptTexts').flat()) {
    await editKept(services, kept, (content) => {
      if (kept.form === 'plain') return redacted(content, redaction);
      return editedJson(content, (value) => {
        const rest = kept.withoutPerson?.(value as JsonObject, person) ?? value;
        return editedValues(rest, (text) => redactedEither(text, redaction));
      });
    });
  }
}

export async function removeKeptSecret(
  services: Services,
  ticketIds: number[],
  { redaction, tagRedaction }: Secret,
): Promise<void> {
  const redact = (value: Json) =>
    mapStrings(value, (text, key) =>
      WORDED.test(key) ? redactedEither(text, key === 'tags' ? tagRedaction : redaction) : text,
    );
  for (const kept of registered(services, 'keptTexts').flat()) {
    if (kept.form === 'plain') {
      if (kept.holdsSecrets) await editKept(services, kept, (text) => redacted(text, redaction));
    } else if (kept.withoutSecret) {
      const { withoutSecret } = kept;
      await editKept(services, kept, (content) =>
        editedJson(content, (value) => withoutSecret(value as JsonObject, { ticketIds, redact })),
      );
    }
  }
}
