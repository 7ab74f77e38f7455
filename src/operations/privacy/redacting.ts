import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { changeTicket, NotYourWork } from '../../tickets/core/changes.ts';
import { remark } from '../../tickets/core/history.ts';
import { forgetLearning } from '../../tickets/suggestions/suggesting.ts';
import { removeErasedFiles } from './erased-files.ts';
import { removeKeptSecret } from './kept-texts.ts';
import { privacyKinds } from './kinds.ts';
import { ticketFamilyGet } from './procedures.ts';
import { discardAutomaticMail, isInMailFiles, redactMailFiles } from './raw-mail.ts';
import { secretOf } from './secrets.ts';
import { changesIn, redactTicket, textsOfTicket, type StoredText } from './stored-texts.ts';

/** Takes text out of a ticket for good. Unsent mail is composed from the ticket, so it follows. */
export async function redact(
  services: Services,
  by: Actor,
  ticketId: number,
  secret: string,
): Promise<void> {
  const sought = secretOf(secret);
  const { redaction, redactor } = sought;
  const { family, derived } = await services.db.call(ticketFamilyGet, { actorId: by.id, ticketId });
  if (family.length === 0) throw new NotYourWork();
  const familyIds = family.map(({ id }) => id);
  const derivedIds = derived.map(({ id }) => id).filter((id) => id !== ticketId);

  const own: StoredText[][] = [];
  for (const id of familyIds) own.push(await textsOfTicket(services, id));
  const isThere = changesIn(own.flat(), redactor).some(
    ({ text }) => !text.unseen && sought.isAsTyped(text),
  );
  if (!isThere && !(await isInMailFiles(services, own.flat(), sought.asTyped))) {
    throw new InvalidInput({
      secret: t('That text is not in this ticket. Capitals and spaces count'),
    });
  }

  const redactIn = (id: number, ids: number[]) =>
    changeTicket(services, by, id, () => ({
      history: [remark(privacyKinds('privacy-redacted'), { internal: false })],
      async also(inside) {
        for (const one of ids) await redactTicket(inside, one, redactor);
      },
    }));
  const redactFiles = (texts: StoredText[]) =>
    redactMailFiles(services, texts, () => ({ ...redaction, keepsRouting: true }));

  // The ticket itself comes last, so that the text is still there to be redacted after a failure.
  for (const id of derivedIds) {
    const texts = await textsOfTicket(services, id);
    await redactFiles(texts);
    if (changesIn(texts, redactor).length > 0) await redactIn(id, [id]);
  }
  await discardAutomaticMail(services, own.flat());
  await redactFiles(own.flat());
  await removeKeptSecret(services, [...familyIds, ...derivedIds], sought);
  await removeErasedFiles(services);
  await redactIn(ticketId, familyIds);
  await forgetLearning(services);
  await services.db.scrub();
}
