import type { Person } from '../../people/profiles/procedures.ts';
import type { RowOf } from '../../platform/db/procedure.ts';
import { type Message, type Words } from '../../platform/messages/message.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { FieldProps, Shown } from '../../platform/web/views.ts';
import type { AskedField } from '../../setup/fields/fields.ts';
import type { FormField } from '../../setup/fields/views.ts';
import type { State } from '../../setup/lists/kinds.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Item } from '../../setup/lists/procedures.ts';
import type { AnswerTarget } from './follow-up.ts';
import { type HistoryReader } from './history-lines.ts';
import type { TicketEvent, ticketListRequested } from './procedures.ts';
import type { Ticket } from './reading.ts';

type Requested = RowOf<typeof ticketListRequested, 'tickets'>;

interface TicketPage {
  ticket: Ticket;
  lists: Lists;
  state: State;
  open: boolean;
  /** Who else has it open. */
  others: string[];
  fields: AskedField[];
  /** The fields that the reader can answer. */
  asked: AskedField[];
  facts: [label: Message, value: Words][];
  mayClose: boolean;
  answerTarget: AnswerTarget;
  properties: FieldProps[];
  timeline: { events: TicketEvent[]; history: HistoryReader; page: number; more: boolean };
  panels: { audience: Shown[]; composer: Shown[]; main: Shown[]; aside: Shown[] };
}

/** A part of the page's one form. `action` gives the address for a button. */
export type TicketForm = TicketPage & { action: (name: string) => string };

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/core/change': { event: TicketEvent; history: HistoryReader };
    'tickets/core/composer': TicketForm;
    'tickets/core/facts': TicketPage;
    'tickets/core/follow-ups': { followUpDays: number | null };
    'tickets/core/followers': TicketForm;
    'tickets/core/message': { event: TicketEvent; history: HistoryReader; ticket: Ticket };
    'tickets/core/my': {
      open: Requested[];
      past: Requested[];
      lists: Lists;
      panels: Shown[];
      pager: Pager;
    };
    'tickets/core/new': {
      requester: Person;
      categoryId: number | undefined;
      fields: FormField[];
      lists: Lists;
      above: Shown[];
      below: Shown[];
    };
    'tickets/core/of-person': { person: Person; tickets: Requested[]; lists: Lists };
    'tickets/core/properties': TicketForm;
    'tickets/core/quoted': { event: TicketEvent; ticket: Ticket };
    'tickets/core/requested': { tickets: Requested[]; lists: Lists };
    'tickets/core/show': TicketPage;
    'tickets/core/status': Pick<Item, 'name' | 'state'> & { toRequester?: boolean };
    'tickets/core/timeline': TicketPage['timeline'] & { ticket: Ticket };
  }
}
