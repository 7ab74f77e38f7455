import { DateTime } from 'luxon';
import type { Person } from '../../people/profiles/procedures.ts';
import type { Caller } from '../../platform/db/database.ts';
import type { Services } from '../../platform/services.ts';
import { after, DAY, MINUTE } from '../../platform/util/time.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { claim, close, together, write } from '../../tickets/core/actions.ts';
import { changeTicket, type Decision } from '../../tickets/core/changes.ts';
import { fileTicket } from '../../tickets/core/filing.ts';
import { ticketVisit } from '../../tickets/core/procedures.ts';
import { ratingSet } from '../../tickets/ratings/procedures.ts';
import { Random } from './random.ts';
import { STORIES, type Story } from './stories.ts';

export interface OpenTicket {
  id: number;
  requester: Person;
  story: Story;
}

/** Most people give no rating. */
const SCORES = [5, 0, 0, 0, 4, 0, 0, 0, 5, 0, 0, 0, 3, 0, 0, 0];

const markRead = (db: Caller, { id: actorId }: Person, ticketId: number, now: Date) =>
  db.call(ticketVisit, { actorId, ticketId, seenAt: now, presentUntil: now, now });

/** Presses a day into the hours from 9 to 15, since SLAs and reports count only office hours. */
function inOfficeHours(time: Date, zone: string): Date {
  const local = DateTime.fromJSDate(time, { zone });
  const sinceMidnight = local.diff(local.startOf('day')).toMillis();
  return after(local.startOf('day').set({ hour: 9 }).toJSDate(), Math.round(sinceMidnight / 4));
}

/**
 * Plays each ticket's life through the desk's own rules, on a clock that runs through the past.
 * Returns those that are left open.
 */
export async function addTickets(services: Services, people: Person[], count: number) {
  const random = new Random(20_240_314);
  const lists = await loadLists(services);
  const employees = people.filter(({ role }) => role === 'employee');
  const technicians = people.filter(({ role }) => role === 'technician');
  const end = services.now();
  const period = Math.min(Math.max(count / 4, 3), 365) * DAY;
  const open: OpenTicket[] = [];

  async function play(index: number) {
    const moment = after(end, -period * (1 - (index + random.next()) / count));
    let time = new Date(Math.min(+inOfficeHours(moment, services.config.TIME_ZONE), +end));
    const past = { ...services, now: () => time };
    const story = random.pick(STORIES);
    const fill = (text: string) => text.replaceAll('{n}', String(random.between(1000, 9999)));
    const [requester, technician] = [random.pick(employees), random.pick(technicians)];
    const { id } = await fileTicket(past, requester, {
      requester,
      subject: random.pick(story.subjects),
      description: fill(story.description),
      categoryId: lists.all('category').find(({ name }) => name === story.category)?.id,
      unsent: 'all',
    });

    const priorityId = lists.all('priority')[random.pick([0, 1, 1, 2, 2, 2, 2, 2, 3, 3])]?.id;
    const reply = (body: string) => ({ kind: 'reply', body }) as const;
    const steps: [Person, Decision][] = [
      [technician, together(claim(technician), () => ({ priorityId }))],
      [technician, write(technician, reply(story.question), 'waiting')],
      [requester, write(requester, reply(story.answer))],
      [technician, write(technician, { kind: 'note', body: fill(story.note) })],
      [technician, write(technician, reply(story.fix), 'resolved')],
      [requester, close(requester)],
    ];
    // The newest fifth is still open.
    const staysOpen = index >= count * 0.8;
    if (staysOpen) open.push({ id, requester, story });
    const reached = staysOpen ? random.pick([0, 0, 1, 2, 3, 4]) : random.between(5, 6);
    for (const [by, decide] of steps.slice(0, reached)) {
      time = after(time, random.between(4, 180) * MINUTE);
      if (time > end) return;
      await changeTicket(
        past,
        by,
        id,
        together(decide, () => ({ unsent: 'all' })),
      );
    }
    if (staysOpen) return;
    await markRead(services.db, requester, id, time);
    const score = SCORES[index % SCORES.length];
    if (score) await services.db.call(ratingSet, { ticketId: id, score });
  }

  for (let index = 0; index < count; index++) await play(index);
  return open;
}

/** Every fifth stays unread. */
export async function markMostRead(services: Services, readers: Person[], tickets: OpenTicket[]) {
  const now = services.now();
  await services.db.transaction(async (tx) => {
    for (const { id: ticketId } of tickets.filter(({ id }) => id % 5 !== 0)) {
      for (const reader of readers) await markRead(tx, reader, ticketId, now);
    }
  });
}
