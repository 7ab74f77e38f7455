/** Known problems. Saying "me too" gives no sight of the ticket, only of what is announced. */
import type { Request } from 'express';
import { cachedSetup, restamp } from '../../platform/db/setup-cache.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { t } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import { posted } from '../../platform/web/forms.ts';
import { actor, type Actor } from '../../platform/web/user.ts';
import { changeTicket, type Decision } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { outageKinds } from './kinds.ts';
import {
  outageAnnounce,
  outageGet,
  outageJoin,
  outageList,
  outagePersonList,
  outageSet,
} from './procedures.ts';

export const loadOutages = cachedSetup(async (db) => (await db.call(outageList, {})).outages);

const AFFECTED = 'affected-people';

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

/** Announces a ticket as a known problem, gives that a new title, or withdraws it. */
export async function declareOutage(
  services: Services,
  by: Actor,
  id: number,
  { publicTitle: title, withdraw }: { publicTitle: string; withdraw: boolean },
): Promise<void> {
  const ticketId = (await outageOf(services, by, id))?.ticketId ?? id;
  await changeTicket(services, by, id, ({ statusId }, lists) => {
    if (!lists.isOpen(statusId))
      throw new InvalidInput({ publicTitle: t('Only an open ticket can be a known problem') });
    return {
      history: [
        remark(
          withdraw ? outageKinds('outage-withdrawn') : outageKinds('outage-declared', { title }),
        ),
      ],
      async also({ db }) {
        await restamp(db);
        await db.call(outageSet, { ticketId, title, ended: withdraw, withdrawn: withdraw });
      },
    };
  });
}

/** "Me too". False if the problem is over. */
export async function joinOutage(
  services: Services,
  by: Actor,
  ticketId: number,
): Promise<boolean> {
  const joining = { ticketId, personId: by.id };
  const { joined, ended } = found((await services.db.call(outageGet, joining)).outage);
  if (!ended && !joined)
    await changingSetup(services, (tx) => tx.call(outageJoin, joining), AFFECTED);
  return !ended;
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
