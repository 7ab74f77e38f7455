/** What each event of a ticket's history says. */
import { registered } from '../../platform/capability.ts';
import { basePath } from '../../platform/config.ts';
import {
  joined,
  t,
  type Markup,
  type Message,
  type Words,
} from '../../platform/messages/message.ts';
import { reviver, type StoredValues } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { duration, type Dates } from '../../platform/web/dates.ts';
import { DESK, type Actor } from '../../platform/web/user.ts';
import { propertiesWith } from '../properties/properties.ts';
import type { TicketEvent } from './procedures.ts';
import type { Ticket } from './reading.ts';

const PROPERTY_LINES = new Map(
  propertiesWith('history').map(({ name, history }) => [name, history]),
);

const valuesIn = (data: string) => JSON.parse(data) as StoredValues;

export function historyReader(services: Services) {
  const revive = reviver(services);
  const link = (id: number | null): Markup => ({
    html: id ? `<a href="${basePath(services.config)}/tickets/${id}">${id}</a>` : '',
  });

  const actorOf = ({ actorId, actorName }: TicketEvent): Words =>
    actorId === DESK.id ? t('The desk') : actorName;

  function lineOf(event: TicketEvent, dates: Dates): Message {
    const { kind, data, oldValue: from, newValue: to } = event;
    const [actor, ticket] = [actorOf(event), link(event.aboutTicketId)];
    const property = PROPERTY_LINES.get(kind);
    if (property) return property.line({ actor, from, to }, event, dates);
    if (kind === 'time')
      return t('{actor} spent <b>{time}</b>', { actor, time: duration(event.minutes ?? 0) });
    // Earlier releases stored these as sentences.
    if (kind === 'remark') return joined([from ?? actor, to, ticket]);
    return revive({ kind, values: valuesIn(data ?? '{}') }, { actor, ticket });
  }

  function viaOf({ via, viaData }: TicketEvent): Message | undefined {
    if (via === null) return undefined;
    return viaData === null
      ? t('by {via}', { via })
      : revive({ kind: via, values: valuesIn(viaData) });
  }

  const looks = registered(services, 'messageKinds');
  const lookOf = ({ kind }: TicketEvent) => looks.find((own) => kind in own)?.[kind];

  const linkers = registered(services, 'messageLinks');
  const linksOf = (ticket: Ticket, event: TicketEvent, viewer: Actor) =>
    ticket.canWork ? linkers.flatMap((links) => links(ticket, event, viewer)) : [];

  return { actorOf, lineOf, viaOf, lookOf, linksOf };
}

export type HistoryReader = ReturnType<typeof historyReader>;
