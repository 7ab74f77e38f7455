import { InvalidInput } from '../errors.ts';
import type { Services } from '../services.ts';
import { clipped } from '../text.ts';
import { changeTicket } from '../tickets/changes.ts';
import { remark } from '../tickets/history.ts';
import { reindex } from '../tickets/indexing.ts';
import { ticketTextsGet } from '../tickets/procedures.ts';
import type { Actor } from '../web/user.ts';
import { eventRewrite } from './procedures.ts';

const MARK = '███';

function striker(secret: string) {
  // A subject made from the first line may end in the middle of the secret.
  const cutShort = (text: string) => {
    const length = [...Array(Math.min(secret.length, text.length)).keys()].findLast(
      (n) => n > 1 && text.endsWith(`${secret.slice(0, n)}…`),
    );
    return length ? text.slice(0, -length - 1) + MARK : text;
  };
  return (text: string) => cutShort(text.replaceAll(secret, MARK));
}

/** Takes text out of a ticket for good. Unsent mail is composed from the ticket, so it follows. */
export async function strike(
  services: Services,
  by: Actor,
  ticketId: number,
  secret: string,
): Promise<void> {
  const without = striker(secret);
  const struckIn = async ({ db }: Services) => {
    const { events } = await db.call(ticketTextsGet, { actorId: by.id, ticketId });
    return events.flatMap(({ id, body, quoted, oldValue, newValue }) => {
      const before = { body, quoted, oldValue, newValue };
      const after = Object.entries(before).map(
        ([name, text]) => [name, text && clipped(without(text), text.length)] as const,
      );
      return after.some(([name, text]) => text !== before[name as 'body'])
        ? [{ eventId: id, ...Object.fromEntries(after) }]
        : [];
    });
  };

  await changeTicket(services, by, ticketId, async (ticket) => {
    const texts = [ticket.subject, ...ticket.answers.values()];
    if ((await struckIn(services)).length === 0 && texts.every((text) => without(text) === text)) {
      throw new InvalidInput({
        secret: 'That text is not in this ticket. Capitals and spaces count',
      });
    }
    return {
      subject: without(ticket.subject),
      answers: new Map([...ticket.answers].map(([id, value]) => [id, without(value)])),
      history: [remark('struck out some text', { internal: false })],
      async also(inside) {
        for (const event of await struckIn(inside))
          await inside.db.call(eventRewrite, { ...event, actorId: by.id });
        await reindex(inside, ticketId);
      },
    };
  });
  await services.db.scrub();
}
