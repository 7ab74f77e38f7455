import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { changeTicket, NotYourWork } from '../../tickets/core/changes.ts';
import { remark } from '../../tickets/core/history.ts';
import { forgetLearning } from '../../tickets/suggestions/suggesting.ts';
import { removeErasedFiles } from './erased-files.ts';
import { editedJson, mapStrings, redactedEither, type Json } from './formats.ts';
import { editKept, WORDED } from './kept-texts.ts';
import { redacted } from './matching.ts';
import { ticketFamilyGet, type StoredText } from './procedures.ts';
import { discardAutomaticMail, redactMailFiles } from './raw-mail.ts';
import { secretOf, type Secret } from './secrets.ts';
import { changesIn, redactTicket, textsOfTicket } from './stored-texts.ts';

/** Only managers see these, so they must not tell a technician whether a guess was right. */
const UNSEEN = /^(mail|outbox)-/;

/** The API's kept answers, unsent forms of the tickets' pages, and searches that found nothing. */
async function redactKept(services: Services, ticketIds: number[], sought: Secret) {
  const { redaction, tagRedaction } = sought;
  const struck = (value: Json) =>
    mapStrings(value, (text, key) =>
      WORDED.test(key) ? redactedEither(text, key === 'tags' ? tagRedaction : redaction) : text,
    );
  const isOfTicket = (page: string) =>
    ticketIds.includes(Number(/^\/tickets\/(\d+)/.exec(page)?.[1]));

  await editKept(services, 'answer', (content) => editedJson(content, struck));
  await editKept(services, 'session', (content) =>
    editedJson(content, (value) => {
      const session = value as { held?: { page: string }[] };
      const held = session.held?.map((form) => (isOfTicket(form.page) ? struck(form) : form));
      return held ? { ...session, held } : value;
    }),
  );
  await editKept(services, 'search', (content) => redacted(content, redaction));
}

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
    ({ text }) => !UNSEEN.test(text.place) && sought.isAsTyped(text),
  );
  if (!isThere) {
    throw new InvalidInput({
      secret: 'That text is not in this ticket. Capitals and spaces count',
    });
  }

  const redactIn = (id: number, ids: number[]) =>
    changeTicket(services, by, id, () => ({
      history: [remark('struck out some text', { internal: false })],
      async also(inside) {
        for (const one of ids) await redactTicket(inside, one, redactor);
      },
    }));
  const strikeFiles = (texts: StoredText[]) =>
    redactMailFiles(services, texts, () => ({ ...redaction, keepsRouting: true }));

  // The ticket itself comes last, so that the text is still there to be struck after a failure.
  for (const id of derivedIds) {
    const texts = await textsOfTicket(services, id);
    await strikeFiles(texts);
    if (changesIn(texts, redactor).length > 0) await redactIn(id, [id]);
  }
  await discardAutomaticMail(services, own.flat());
  await strikeFiles(own.flat());
  await redactKept(services, [...familyIds, ...derivedIds], sought);
  await removeErasedFiles(services);
  await redactIn(ticketId, familyIds);
  await forgetLearning(services);
  await services.db.scrub();
}
