/** Known problems. Saying "me too" gives no sight of the ticket, only of what is announced. */
import type { Request } from 'express';
import { cachedSetup, restamp } from '../../platform/db/setup-cache.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { t } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import { posted } from '../../platform/web/forms.ts';
import type { Actor } from '../../platform/web/user.ts';
import { changeTicket, type Decision } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { hasRelation, type Ticket } from '../core/reading.ts';
import { outageKinds } from './kinds.ts';
import {
  outageAnnounce,
  outageGet,
  outageJoin,
  outageList,
  outageListOfTicket,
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

/** Merges can give a ticket several. One that has ended can still be read, until it is withdrawn. */
export async function outagesOf({ db }: Services, ticket: Ticket) {
  const all = hasRelation(ticket, 'outage')
    ? (await db.call(outageListOfTicket, { ticketId: ticket.id })).outages
    : [];
  return { all, running: all.filter(({ ended }) => !ended) };
}

/** Announces a ticket as a known problem, or gives that a new title. */
export function declareOutage(services: Services, by: Actor, id: number, title: string) {
  return changeTicket(services, by, id, async (ticket, lists) => {
    if (!lists.isOpen(ticket.statusId))
      throw new InvalidInput({ publicTitle: t('Only an open ticket can be a known problem') });
    const { ticketId = ticket.id } = (await outagesOf(services, ticket)).running[0] ?? {};
    return {
      history: [remark(outageKinds('outage-declared', { title }))],
      async also({ db }) {
        await restamp(db);
        await db.call(outageSet, { ticketId, title, ended: false, withdrawn: false });
      },
    };
  });
}

export function withdrawOutages(services: Services, by: Actor, id: number) {
  return changeTicket(services, by, id, async (ticket) => {
    const { all } = await outagesOf(services, ticket);
    if (all.length === 0) return {};
    return {
      history: [remark(outageKinds('outage-withdrawn'))],
      async also({ db }) {
        await restamp(db);
        for (const { ticketId, title } of all)
          await db.call(outageSet, { ticketId, title, ended: true, withdrawn: true });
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
  return async (ticket) => {
    const isReply = posted(req, 'kind') !== 'note' && posted(req, 'body').trim() !== '';
    if (!ticket.canWork || !isReply || !posted(req, 'broadcast')) return {};
    const { running } = await outagesOf(services, ticket);
    if (running.length === 0) return {};
    const template = posted(req, 'then') === 'resolved' ? null : 'outage-update';
    return {
      async also({ db, now }, eventId) {
        for (const { ticketId } of running)
          await db.call(outageAnnounce, { ticketId, eventId, template, now: now() });
      },
    };
  };
}

export function outageJob(services: Services): Job {
  const { db, now } = services;
  async function run() {
    if (!(await db.call(outageList, {})).outages.some(({ fixed }) => fixed)) return;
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
