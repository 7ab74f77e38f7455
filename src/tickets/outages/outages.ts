/** Known problems. Saying "me too" gives no sight of the ticket, only of what is announced. */
import type { Request } from 'express';
import { baseUrl } from '../../platform/config.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import type { OutboxItem } from '../../platform/outbox/procedures.ts';
import type { MailTemplates } from '../../platform/outbox/templates.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import { posted } from '../../platform/web/forms.ts';
import { actor, type Actor } from '../../platform/web/user.ts';
import type { Decision } from '../core/changes.ts';
import {
  outageAnnounce,
  outageGet,
  outageList,
  outagePersonList,
  outageSet,
} from './procedures.ts';

export const loadOutages = cachedSetup(async (db) => (await db.call(outageList, {})).outages);

export const AFFECTED = 'affected-people';

const loadAffected = cachedSetup(
  async (db) => (await db.call(outagePersonList, {})).people,
  AFFECTED,
);

/** The problems that a person has said affect them. Cached, so the form for a ticket stays quick. */
export async function outagesAffecting(services: Services, by: Actor): Promise<number[]> {
  const people = await loadAffected(services, by);
  return people.filter(({ personId }) => personId === by.id).map(({ ticketId }) => ticketId);
}

export async function outageOf(services: Services, by: Actor, ticketId: number) {
  return (await loadOutages(services, by)).find(({ currentId }) => currentId === ticketId);
}

/** A reply that resolves is not mailed now: it goes out with the news of the fix. */
export function broadcast(services: Services, req: Request): Decision {
  const by = actor(req);
  return async (ticket) => {
    const isReply = posted(req, 'kind') !== 'note' && posted(req, 'body').trim() !== '';
    const outage =
      ticket.canWork &&
      isReply &&
      posted(req, 'broadcast') &&
      (await outageOf(services, by, ticket.id));
    if (!outage) return {};
    const template = posted(req, 'then') === 'resolved' ? null : 'outage-update';
    return {
      also: ({ db, now }, eventId) =>
        db.call(outageAnnounce, { ticketId: outage.ticketId, eventId, template, now: now() }),
    };
  };
}

export function outageJob(services: Services): Job {
  const { db, now } = services;
  async function run() {
    const [current, cached] = [
      (await db.call(outageList, {})).outages,
      await loadOutages(services),
    ];
    // A merge changes which ticket a problem lives on.
    if (JSON.stringify(current) === JSON.stringify(cached) && !current.some(({ fixed }) => fixed))
      return;
    await changingSetup(services, async (tx) => {
      const { outages } = await tx.call(outageList, {});
      for (const { ticketId, title } of outages.filter(({ fixed }) => fixed)) {
        await tx.call(outageSet, { ticketId, title, ended: true, withdrawn: false });
        await tx.call(outageAnnounce, { ticketId, template: 'outage-fixed', now: now() });
      }
    });
  }
  return { name: 'announce-fixes', every: 5 * SECOND, run };
}

export function outageTemplates({ config, db }: Services): MailTemplates {
  const template = (title: string, prefix: string, text: string) => ({
    title,
    async compose({ data, eventId, personId }: OutboxItem) {
      const { outage, updates } = await db.call(outageGet, {
        ticketId: Number(data),
        personId: personId ?? 0,
      });
      const quote = updates.find(({ id }) => id === (eventId ?? id))?.body;
      return (
        outage && {
          subject: `${prefix}: ${outage.title}`,
          text,
          quote,
          action: { label: 'See all updates', url: `${baseUrl(config)}/problems/${data}` },
        }
      );
    },
  });
  return {
    'outage-update': template(
      'News of a known problem',
      'Update',
      'There is news of a problem that you said affects you.',
    ),
    'outage-fixed': template(
      'A known problem is fixed',
      'Fixed',
      'A problem that you said affects you is fixed. If it is not for you, add a ticket.',
    ),
  };
}
