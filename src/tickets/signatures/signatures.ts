/** A technician's signature becomes a part of each message that they send with it. */
import { z } from 'zod';
import { cachedSetup, restamp } from '../../platform/db/setup-cache.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { attachFiles } from '../../platform/files/files.ts';
import { t } from '../../platform/messages/message.ts';
import { run } from '../../platform/rich-text/document.ts';
import { htmlField, richText } from '../../platform/rich-text/input.ts';
import { showsFile } from '../../platform/rich-text/showing.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { paragraphs } from '../../platform/web/fields.ts';
import type { Typed } from '../../platform/web/forms.ts';
import type { Actor, SignedIn } from '../../platform/web/user.ts';
import { messageOf, type Content } from '../core/text.ts';
import { signatureGet, signatureList, signatureSet } from './procedures.ts';

export const MAX_SIGNATURE_LENGTH = 2000;
export const MAX_SIGNATURE_PICTURES = 5;
const TOPIC = 'signatures';

export const signatureFields = {
  text: paragraphs(t('Signature'), MAX_SIGNATURE_LENGTH),
  html: htmlField(t('Signature')),
};
export const signatureForm = z.object({
  body: signatureFields.text,
  bodyHtml: signatureFields.html,
});

const loadOwners = cachedSetup(async (db) => {
  const { owners } = await db.call(signatureList, {});
  return new Set(owners.map(({ ownerId }) => ownerId));
}, TOPIC);

export const hasSignature = async (services: Services, user: SignedIn) =>
  (await loadOwners(services, user)).has(user.id);

export const signatureOf = async ({ db }: Services, ownerId: number) =>
  (await db.call(signatureGet, { ownerId })).signature;

/** An empty one is no signature. */
export async function saveSignature(
  services: Services,
  by: Actor,
  given: { text: string; html: string },
): Promise<void> {
  const { pictures } = await services.db.call(signatureGet, { ownerId: by.id });
  const held = pictures.map(({ id }) => id);
  const input = { ...given, field: 'body', max: MAX_SIGNATURE_LENGTH, held };
  const { text, html, draftIds } = await richText(services, by, input);
  const keptIds = held.filter((id) => showsFile(html, id));
  if (keptIds.length + draftIds.length > MAX_SIGNATURE_PICTURES)
    throw new InvalidInput({
      body: t('A signature can have {max} pictures', { max: MAX_SIGNATURE_PICTURES }),
    });

  await atomically(services, async ({ db }) => {
    await restamp(db, TOPIC);
    const body = text || html ? text : null;
    const { signature } = await db.call(signatureSet, { ownerId: by.id, body, html, keptIds });
    if (signature) await attachFiles(db, by.id, draftIds, 'signature', signature.id);
  });
}

async function asHtml({ body, html }: Content): Promise<string> {
  if (html) return html;
  const { cleaned } = await import('../../platform/rich-text/cleaning.ts');
  // Only a single empty line parts paragraphs, so that a log keeps all of its own.
  const parts = body.split(/(?<!\n)\n\n(?!\n)/);
  return cleaned(parts.map((part) => ({ tag: 'p', inlines: [run(part)] }))).html;
}

/** Only when the form's box is ticked, so that programs that post the form go on as they did. */
export async function signed(services: Services, by: Actor, typed: Typed, content: Content) {
  const stored = typed.signed ? await signatureOf(services, by.id) : undefined;
  if (!stored) return content;
  const given = { text: stored.body, html: stored.html ?? '', fileIds: [] };
  const signature = await messageOf(services, by, 'body', given);
  const isFormatted = content.html ?? signature.html;
  return {
    body: [content.body, signature.body].filter(Boolean).join('\n\n'),
    html: isFormatted ? (await asHtml(content)) + (await asHtml(signature)) : null,
    fileIds: [...content.fileIds, ...signature.fileIds],
  };
}
