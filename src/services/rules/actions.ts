/** What a rule can do. A capability adds an action by listing it under `ruleActions`. */
import type { z } from 'zod';
import { registered } from '../../platform/capability.ts';
import type { Numbered } from '../../platform/db/stored-list.ts';
import { type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { type FieldProps } from '../../platform/web/views.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Change } from '../../tickets/core/outcome.ts';
import type { Ticket } from '../../tickets/core/reading.ts';
import type { Rule } from './rules.ts';

export interface Context {
  services: Services;
  lists: Lists;
}

export interface Acting extends Context {
  rule: Numbered<Rule>;
  ticket: Ticket;
  /** What the rule's earlier actions do. An action that sets `tags` starts from these. */
  change: Change;
}

type Input = Pick<FieldProps, 'options' | 'rows' | 'hint' | 'type'>;

export interface Action<Value = unknown> {
  /** Its field in the form, and its key in a stored rule. An empty value is no action. */
  name: string;
  label: Message;
  /** Reads the field. What it returns is stored as JSON. */
  schema: z.ZodType<Value | null>;
  input?(context: Context): Input | Promise<Input>;
  /** Its value may be a person's id, which merging people must follow. */
  namesPerson?: boolean;
  /** Goes on from "When a ticket …, then". */
  describe(value: Value, context: Context): Message | Promise<Message>;
  /** What a manager has retired since the rule was made changes nothing. */
  effect(value: Value, acting: Acting): Change | Promise<Change>;
}

declare module '../../platform/capability.ts' {
  interface Capability {
    ruleActions?: Action[];
  }
}

export const allActions = (services: Services) => registered(services, 'ruleActions').flat();

/** The actions that a rule has, in the order in which they are done. */
export function actionsOf(services: Services, rule: Rule) {
  return allActions(services)
    .map((action) => ({ action, value: rule[action.name] }))
    .filter(({ value }) => (Array.isArray(value) ? value.length > 0 : Boolean(value)));
}
