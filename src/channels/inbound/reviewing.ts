/** What a manager does with mail that was set aside. */
import { readFile } from 'node:fs/promises';
import { audited } from '../../platform/audit/audit.ts';
import { found, InvalidInput, wordsOf } from '../../platform/errors.ts';
import { pathOf, removeStored } from '../../platform/files/store.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { inboundKinds } from './kinds.ts';
import { inboundDiscard, inboundList, type AsideKind } from './procedures.ts';
import { ruleFor } from './sender-rules.ts';

const mailById = async ({ db }: Services, id: number) =>
  found((await db.call(inboundList, { id, skip: 0, take: 1 })).mails[0]);

/** Each with the rule that its sender falls under. */
export async function listAside(
  services: Services,
  kind: AsideKind,
  page: { skip: number; take: number },
) {
  const { mails } = await services.db.call(inboundList, { kind, ...page });
  return Promise.all(
    mails.map(async (mail) => ({ ...mail, rule: await ruleFor(services, mail.sender) })),
  );
}

/** Returns the ticket that it is in, if that is known. */
export async function releaseMail(services: Services, by: Actor, id: number) {
  const { queueId, storedAs, sender } = await mailById(services, id);
  const original = found(storedAs);
  const raw = await readFile(pathOf(services.config, original));
  const { receive } = await import('./receiving.ts');
  const source = { queueId, release: { heldId: id, by } };
  const { outcome, ticketId } = await receive(services, raw, source).catch((error: unknown) => {
    throw new InvalidInput({
      '': t('It can’t be released: {problem}', { problem: wordsOf(error) }),
    });
  });
  const summary = sender
    ? inboundKinds('mail-released', { sender })
    : inboundKinds('mail-released-unnamed');
  await audited(services, { by, summary }, async (tx) => {
    if (outcome === 'duplicate') await tx.call(inboundDiscard, { id });
  });
  await removeStored(services.config, original);
  return ticketId;
}

export async function discardMail(services: Services, by: Actor, id: number): Promise<void> {
  const { sender, storedAs } = await mailById(services, id);
  const summary = sender
    ? inboundKinds('mail-discarded', { sender })
    : inboundKinds('mail-discarded-unnamed');
  await audited(services, { by, summary }, (tx) => tx.call(inboundDiscard, { id }));
  if (storedAs) await removeStored(services.config, storedAs);
}
