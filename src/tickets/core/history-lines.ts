/** What each event of a ticket's history says. */
import { basePath } from '../../platform/config.ts';
import {
  phrase,
  t,
  type Markup,
  type Message,
  type Words,
} from '../../platform/messages/message.ts';
import { reviver, type StoredValues } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { duration, type Dates } from '../../platform/web/dates.ts';
import { DESK } from '../../platform/web/user.ts';
import type { TicketEvent } from './procedures.ts';

const CHANGED = {
  queue: phrase('{actor} changed the queue from {from} to <b>{to}</b>'),
  category: phrase('{actor} changed the category from {from} to <b>{to}</b>'),
  priority: phrase('{actor} changed the priority from {from} to <b>{to}</b>'),
  status: phrase('{actor} changed the status from {from} to <b>{to}</b>'),
  subject: phrase('{actor} changed the subject from {from} to <b>{to}</b>'),
};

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
    if (kind in CHANGED) return CHANGED[kind as keyof typeof CHANGED]({ actor, from, to });
    switch (kind) {
      case 'assignee':
        if (to === event.actorName) return t('{actor} took the ticket', { actor });
        return to
          ? t('{actor} assigned it to <b>{to}</b>', { actor, to })
          : t('{actor} unassigned <b>{from}</b>', { actor, from });
      case 'follower':
        return to
          ? t('{actor} copied in <b>{to}</b>', { actor, to })
          : t('{actor} stopped copying <b>{from}</b>', { actor, from });
      case 'tag':
        return to
          ? t('{actor} added the tag <b>{to}</b>', { actor, to })
          : t('{actor} removed the tag <b>{from}</b>', { actor, from });
      case 'field': {
        const field = data ? (valuesIn(data).field as string) : from;
        return to
          ? t('{actor} set {field} to <b>{to}</b>', { actor, field, to })
          : t('{actor} set {field} to <b>nothing</b>', { actor, field });
      }
      case 'time':
        return t('{actor} spent <b>{time}</b>', { actor, time: duration(event.minutes ?? 0) });
      case 'snoozed':
        return t('{actor} snoozed it until <b>{day}</b>', {
          actor,
          day: dates.day(new Date(to ?? 0)),
        });
      case 'woken':
        return t('{actor} ended the snooze', { actor });
      // Earlier releases stored these as sentences.
      case 'remark':
        return t('{actor} {did} {ticket}', { actor: from ?? actor, did: to, ticket });
      default:
        return revive({ kind, values: valuesIn(data ?? '{}') }, { actor, ticket });
    }
  }

  function viaOf({ via, viaData }: TicketEvent): Message | undefined {
    if (via === null) return undefined;
    return viaData === null
      ? t('by {via}', { via })
      : revive({ kind: via, values: valuesIn(viaData) });
  }

  return { actorOf, lineOf, viaOf };
}

export type HistoryReader = ReturnType<typeof historyReader>;
