/** Replaces a person wherever the desk's texts name them. */
import type { Services } from '../../platform/services.ts';
import type { AnonymisedPerson } from '../../platform/texts.ts';
import type { Erasure } from './erasing.ts';
import type { Finders } from './identity.ts';
import { personTicketList } from './procedures.ts';
import { redactMailFiles } from './raw-mail.ts';
import {
  changesIn,
  pagesOf,
  redactRange,
  redactTicket,
  sourcesOf,
  type StoredText,
} from './stored-texts.ts';

export interface Subject extends AnonymisedPerson, Erasure {
  finders: Finders;
  /** The tickets that they took part in. */
  involvedIds: number[];
}

export async function redactStoredTexts(services: Services, subject: Subject): Promise<void> {
  const { finders, alias: mark } = subject;
  const involved = new Set<number | null>(subject.involvedIds);
  const namesakes = await services.db.call(personTicketList, { personIds: finders.namesakeIds });
  for (const { id } of namesakes.involved) involved.delete(id);

  const redactor = ({ ticketId, names }: StoredText) => {
    if (!involved.has(ticketId)) return { find: finders.anywhere, mark };
    if (names === true) return { find: finders.history, mark };
    return { find: finders.involved, mark, under: names && { keys: names, find: finders.history } };
  };
  for (const source of sourcesOf(services)) {
    for await (const { range, texts } of pagesOf(services, source)) {
      const ticketIds = new Set(changesIn(texts, redactor).map(({ text }) => text.ticketId));
      for (const id of ticketIds) if (id) await redactTicket(services, id, redactor);
      // Also for a row that has outlived its ticket since the page was read.
      if (ticketIds.size > 0) await redactRange(services, source, range, redactor);
      await redactMailFiles(services, texts, redactor);
    }
  }
}
