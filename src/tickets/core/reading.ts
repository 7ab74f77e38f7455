import { found } from '../../platform/errors.ts';
import type { FileFacts } from '../../platform/files/procedures.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import type { Answers } from '../../setup/fields/fields.ts';
import { clockShape, type Clock } from '../../setup/slas/clock.ts';
import { ticketGet, type Follower, type TicketEvent, type TicketRow } from './procedures.ts';

export interface TicketFile extends FileFacts {
  eventId: number;
  /** A small picture in a mail's text, which is not listed as an attachment. */
  isLogo: boolean;
  /** Of an invitation. */
  startsAt: Date | null;
}

const isSmall = ({ width, height }: FileFacts) =>
  !!width && !!height && width <= 700 && height <= 200;

/** A ticket as one person may see it. */
export interface Ticket extends TicketRow {
  clock: Clock;
  followers: Follower[];
  tags: string[];
  answers: Answers;
  links: { id: number; subject: string; statusId: number }[];
  /** What other capabilities keep about it, from the view `ticket_relation`. */
  relations: { kind: string; unfinished: boolean }[];
  files: TicketFile[];
  /** The pictures of quoted mail, and each mailed message's original. */
  quotedFiles: (FileFacts & { eventId: number })[];
  originalIds: Map<number, number>;
  /** As much of the timeline as was asked for, newest first. */
  events: TicketEvent[];
}

const CLOCK = Object.keys(clockShape) as (keyof Clock)[];

export async function findTicket(
  { db }: Services,
  by: Actor,
  ticketId: number,
  timeline = { skip: 0, take: 0 },
): Promise<Ticket | undefined> {
  const { ticket, followers, tags, values, links, relations, files, events } = await db.call(
    ticketGet,
    {
      actorId: by.id,
      ticketId,
      ...timeline,
    },
  );
  if (!ticket) return undefined;
  return {
    clock: Object.fromEntries(CLOCK.map((name) => [name, ticket[name]])) as Clock,
    answers: new Map(values.map(({ fieldId, value }) => [fieldId, value])),
    tags: tags.map(({ tag }) => tag),
    followers,
    links,
    relations,
    files: files
      .filter(({ mailPart }) => !mailPart || mailPart === 'placed')
      .map((file) => ({ ...file, isLogo: file.mailPart === 'placed' && isSmall(file) })),
    quotedFiles: files.filter(({ mailPart }) => mailPart === 'quoted'),
    originalIds: new Map(
      files
        .filter(({ mailPart }) => mailPart === 'original')
        .map(({ eventId, id }) => [eventId, id]),
    ),
    events,
    ...ticket,
  };
}

export const hasRelation = ({ relations }: Ticket, kind: string) =>
  relations.some((relation) => relation.kind === kind);

/** Whether finishing the ticket would end something else too. */
export const hasUnfinished = ({ relations }: Ticket) =>
  relations.some(({ unfinished }) => unfinished);

/** Follows a merged ticket's number to the ticket that it became. */
export async function readTicket(
  ...[services, by, ticketId, timeline]: Parameters<typeof findTicket>
): Promise<Ticket> {
  const ticket = found(await findTicket(services, by, ticketId, timeline));
  return ticket.mergedIntoId ? readTicket(services, by, ticket.mergedIntoId, timeline) : ticket;
}
