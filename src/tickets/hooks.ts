/** Where later capabilities plug into a ticket's life. */
import type { Request } from 'express';
import type { ids, Procedure } from '../platform/db/procedure.ts';
import type { Email } from '../platform/mail/email.ts';
import { type Message, type Words } from '../platform/messages/message.ts';
import { type Recorded } from '../platform/messages/records.ts';
import type { Notification } from '../platform/outbox/procedures.ts';
import type { Services } from '../platform/services.ts';
import type { Typed } from '../platform/web/forms.ts';
import type { Actor, SignedIn } from '../platform/web/user.ts';
import type { Lists } from '../setup/lists/lists.ts';
import type { Decision } from './core/changes.ts';
import type { NewTicket } from './core/filing.ts';
import type { Change } from './core/outcome.ts';
import type { TicketEvent } from './core/procedures.ts';
import type { Ticket } from './core/reading.ts';
import type { Content } from './core/text.ts';
import type { MailSubject } from './mail/emails.ts';
import type { Wording } from './mail/wording.ts';

export type Happening = 'changed' | 'replied' | 'answered';

export interface Writing {
  by: Actor;
  ticketId: number;
  happened: Happening[];
}

export type Write = (services: Services) => Promise<void>;

export interface Finishing {
  by: Actor;
  /** As it was while open. */
  ticket: Ticket;
  via?: Recorded;
}

export interface Merge {
  by: Actor;
  source: Ticket;
  target: Ticket;
  lists: Lists;
}

/** One part of a merge. `kept` and `lost` are for the preview, and `lost` for the history too. */
export interface MergePart {
  change?: Change;
  kept?: Message[];
  lost?: Recorded[];
  /** Why the source can't be merged away. */
  obstacle?: Message;
  /** Before the source's rows have moved, and after. */
  writeFirst?: (inside: Services) => Promise<unknown>;
  write?: (inside: Services) => Promise<unknown>;
}

export interface MessageLook {
  badge: Message;
  tone: string;
  class: string;
  pictures?: 'small' | 'medium';
  /** Who wrote it, where that is nobody with an account, and a line above its words. */
  heading?: (event: TicketEvent) => { author?: string; line?: Message };
}

export interface MessageLink {
  label: Message;
  path: string;
}

declare module '../platform/capability.ts' {
  interface Capability {
    /** Reads its own fields of the form that files a ticket. */
    onFilingForm?: (services: Services, req: Request) => Promise<NewTicket['also']>;
    /** Items for the outbox, which commit with a new ticket. */
    onTicketFiling?: (services: Services, requester: Actor) => Promise<Notification[]>;
    /** Reads its own fields of the form that sends a message. */
    onMessageForm?: (services: Services, req: Request) => Decision;
    /** Must call `write`, and may commit more with it. */
    aroundTicketChange?: (services: Services, writing: Writing, write: Write) => Promise<void>;
    /** Ends what the view `ticket_relation` calls unfinished, in the transaction that finishes it. */
    onTicketFinished?: (inside: Services, finishing: Finishing) => Promise<void>;
    onTicketMerge?: (services: Services, merge: Merge) => MergePart | Promise<MergePart>;
    /** Lets go of tickets that are about to be deleted. */
    purge?: Procedure<{ ticketIds: typeof ids }, Record<string, never>>;
    /** How the timeline shows the kinds of message that it adds to `MessageKinds`. */
    messageKinds?: Record<string, MessageLook>;
    /** Links beside a message, for someone who works its ticket. */
    messageLinks?: (ticket: Ticket, event: TicketEvent, viewer: Actor) => MessageLink[];
    /** Removes other copies of a ticket's file, before it is deleted or its picture is edited. */
    beforeFileChange?: (services: Services, ticketId: number, fileId: number) => Promise<void>;
    /** Adds to a message that a form sends. */
    amendMessage?: (
      services: Services,
      by: SignedIn,
      typed: Typed,
      content: Content,
    ) => Promise<Content>;
    /** The desk's own addresses, at which it would ignore a mail of its own. */
    ownAddresses?: (services: Services) => Promise<string[]>;
    /** More choices for the console's filter "Only". The view `ticket_flag` says which tickets have each. */
    consoleFlags?: Record<string, Message>;
    /** More lines for the ticket page's list of facts. */
    ticketFacts?: (services: Services, ticket: Ticket) => Promise<[label: Message, value: Words][]>;
    /** Kinds of mail about a ticket, whose words managers can change. `Change.tell` sends one. */
    ticketMail?: Record<string, Wording>;
    amendTicketMail?: (
      services: Services,
      about: MailSubject,
    ) => Partial<Email> | Promise<Partial<Email>>;
  }
}

declare module '../platform/web/panels.ts' {
  interface Slots {
    /** Above an employee's list, and above the form that files a ticket. */
    announcements: undefined;
    /** Above an employee's list, and above the console. */
    home: undefined;
    filingForm: Typed;
    /** Beside the choice of reply or note, for those who work the ticket. */
    ticketAudience: Ticket;
    ticketComposer: Ticket;
    /** Under the text of a mail to someone outside. */
    sideComposer: undefined;
    ticketMain: Ticket;
    ticketAside: Ticket;
  }
}
