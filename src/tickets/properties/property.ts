/** One of a ticket's own fields, and how each part of the desk treats it. A part that is left out ignores it. */
import type { z } from 'zod';
import type { Message, Words } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { CsvCell } from '../../platform/web/csv.ts';
import type { Dates } from '../../platform/web/dates.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import type { FieldProps, Option } from '../../platform/web/views.ts';
import type { Field } from '../../setup/fields/procedures.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Filter } from '../console/procedures.ts';
import type { Decision } from '../core/changes.ts';
import type { Outcome } from '../core/outcome.ts';
import type { HistoryEntry, TicketEvent } from '../core/procedures.ts';
import type { Ticket } from '../core/reading.ts';

export interface Context {
  services: Services;
  lists: Lists;
  by: SignedIn;
}

export type Input = Omit<FieldProps, 'name'>;

/** A way to set it. `name` is the field's name in that form, or in the API. */
export interface Setter<Value = unknown> {
  name: string;
  schema: z.ZodType<Value>;
  /** `was` is the value that the person saw, where that is known. */
  set(value: Value, context: Omit<Context, 'lists'>, was?: Value): Decision;
}

export interface ConsoleFilter<Value = unknown> {
  /** Its parameter in the console's address, and so in saved views. */
  name: string;
  schema: z.ZodType<Value>;
  /** Whether it stands in the bar, rather than under "More". */
  main?: boolean;
  input(
    lists: Lists,
    shown: { value: Value; inView: (queueId: number | null) => boolean; services: Services },
  ): Input;
  /** Its part of the arguments of `ticket_list`. Only called with a value. */
  where(value: NonNullable<Value>, services: Services): Filter;
}

export interface Condition<Value = unknown> {
  /** Its field in a rule's form, and its key in a stored rule. An empty value is no condition. */
  name: string;
  schema: z.ZodType<Value | null>;
  label: Message;
  options?(lists: Lists, value: Value | undefined): readonly Option[];
  holds(value: Value, ticket: Ticket, lists: Lists): boolean;
  /** Goes on from "When a ticket …, and". */
  describe(value: Value, lists: Lists): Message;
}

/** What the API's list knows of a ticket. */
export type Listed = Pick<Ticket, 'statusId' | 'priorityId' | 'categoryId'>;

export interface Exported
  extends Listed, Pick<Ticket, 'subject' | 'locationId' | 'tags' | 'createdAt'> {
  login: string;
  name: string;
  email: string;
  assigneeLogin: string | null;
  updatedAt: Date;
  resolvedAt: Date | null;
}

export type Difference = Omit<HistoryEntry, 'kind' | 'internal'>;

export interface Property {
  /** Also the kind of its lines in the history. */
  name: string;
  /** On the ticket's page, for those who work it. Without an input, a view must place it. */
  form?: Setter & { input?(ticket: Ticket, context: Context): Input | undefined };
  /** In the console, for the ticked tickets. */
  bulk?: Setter & { input(lists: Lists): Input };
  history?: {
    internal?: boolean;
    /** By name, so that the history stays true when something is renamed. */
    differences(before: Ticket, after: Outcome, lists: Lists, fields: Field[]): Difference[];
    line(
      said: { actor: Words; from: string | null; to: string | null },
      event: TicketEvent,
      dates: Dates,
    ): Message;
  };
  filters?: ConsoleFilter[];
  condition?: Condition;
  api?: {
    /** What a list of tickets gives, and what only one whole ticket does. */
    listed?: z.ZodRawShape;
    whole?: z.ZodRawShape;
    /** The values that a ticket does not have under those names. */
    derived?(ticket: Listed, lists: Lists): object;
    patch?: Setter;
  };
  /** By header. The importer must know each, so that an export can be imported. */
  csv?: Record<string, (ticket: Exported, lists: Lists) => CsvCell | Date>;
}
