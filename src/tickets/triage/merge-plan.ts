/** What a merge keeps of the ticket that goes, and what it can't: for the preview and the history. */
import { personById } from '../../people/profiles/people.ts';
import { registered } from '../../platform/capability.ts';
import type { Services } from '../../platform/services.ts';
import { caseless, counted } from '../../platform/util/text.ts';
import { dayOf, MINUTE } from '../../platform/util/time.ts';
import { duration } from '../../platform/web/dates.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadFields } from '../../setup/fields/fields.ts';
import type { Field } from '../../setup/fields/procedures.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { advance } from '../../setup/slas/clock.ts';
import { loadPolicies } from '../../setup/slas/policies.ts';
import { MAX_FOLLOWERS, MAX_TAGS, type Change } from '../core/outcome.ts';
import type { Ticket } from '../core/reading.ts';
import type { Merge, MergePart } from '../hooks.ts';

/** A longer answer would be cut short in a line of history. */
const MAX_QUOTED_LENGTH = 200;

export const readersOf = (ticket: Ticket) => [
  { id: ticket.requesterId, name: ticket.requesterName, email: ticket.contactEmail },
  ...ticket.followers,
];

function priority({ source, target, lists }: Merge): MergePart {
  const rank = ({ priorityId }: Ticket) => lists.all('priority').indexOf(lists.item(priorityId));
  if (rank(source) >= rank(target)) return {};
  const what = `Its higher priority, ${lists.item(source.priorityId).name}`;
  return lists.isOffered('priority', source.priorityId)
    ? { change: { priorityId: source.priorityId }, kept: [what] }
    : { lost: [`${what}, which is retired`] };
}

function assignee({ source, target, lists }: Merge): MergePart {
  if (!source.assigneeName || source.assigneeId === target.assigneeId) return {};
  const what = `Its assignee, ${source.assigneeName}`;
  if (target.assigneeName) return { lost: [`${what}: ${target.assigneeName} stays assigned`] };
  return lists.workersOf(target.queueId).some(({ id }) => id === source.assigneeId)
    ? { change: { assigneeId: source.assigneeId }, kept: [what] }
    : { lost: [`${what}, who does not work ${lists.queueOf(target.categoryId).name}`] };
}

function status({ source, target, lists }: Merge): MergePart {
  if (!lists.isOpen(source.statusId)) return {};
  if (!lists.isOpen(target.statusId)) {
    const kept = [`Its being open: ticket ${target.id} is reopened`];
    return { change: { statusId: lists.statusFor('open') }, kept };
  }
  const [from, to] = [lists.item(source.statusId), lists.item(target.statusId)];
  const underWay = [from, to].every(({ state }) => state === 'new' || state === 'open');
  return from === to || underWay ? {} : { lost: [`Its status, ${from.name}: ${to.name} stays`] };
}

function snooze({ source, target, lists }: Merge, zone: string): MergePart {
  const [own, other] = [source, target].map(
    ({ snoozedUntil }) => snoozedUntil && dayOf(snoozedUntil, zone),
  );
  if (own === other || !lists.isOpen(source.statusId)) return {};
  const what = own ? `Its snooze until ${own}` : 'Its place among the open tickets';
  return { lost: [other ? `${what}: ticket ${target.id} stays snoozed until ${other}` : what] };
}

function tags({ source, target }: Merge): MergePart {
  const added = source.tags.filter((tag) => !target.tags.includes(tag));
  const room = Math.max(0, MAX_TAGS - target.tags.length);
  return {
    change: room > 0 ? { tags: [...target.tags, ...added.slice(0, room)] } : {},
    lost: added.slice(room).map((tag) => `Its tag “${tag}”: a ticket has at most ${MAX_TAGS}`),
  };
}

function followers({ source, target }: Merge): MergePart {
  const present = readersOf(target).map(({ id }) => id);
  const all = [...target.followers, ...readersOf(source).filter(({ id }) => !present.includes(id))];
  return {
    change: { followers: all.slice(0, MAX_FOLLOWERS) },
    lost: all
      .slice(MAX_FOLLOWERS)
      .map(({ name }) => `${name}’s access: at most ${MAX_FOLLOWERS} people can be copied in`),
  };
}

/** Someone who is copied in is mailed at the address in their profile. */
async function contactAddress(services: Services, { source, target }: Merge): Promise<MergePart> {
  const reader =
    source.requesterId === target.requesterId
      ? target.contactEmail
      : (await personById(services, source.requesterId))?.email;
  const kept = ['', reader ?? '', target.contactEmail]
    .map(caseless)
    .includes(caseless(source.contactEmail));
  return kept
    ? {}
    : { lost: [`Its contact address, ${source.contactEmail}, which gets no more mail`] };
}

function answers({ source, target }: Merge, fields: Field[]): MergePart {
  const lost = [];
  const noted = [];
  for (const { id, name } of fields) {
    const value = source.answers.get(id);
    if (value === undefined || value === (target.answers.get(id) ?? value)) continue;
    const long = value.length > MAX_QUOTED_LENGTH;
    lost.push(`Its different answer to ${name}, ${long ? 'which goes into a note' : `“${value}”`}`);
    if (long) noted.push(`${name}, on ticket ${source.id}:\n${value}`);
  }
  const change: Change = { answers: new Map([...source.answers, ...target.answers]) };
  if (noted.length > 0) {
    change.message = { kind: 'note', body: noted.join('\n\n') };
    change.unsent = ['noted', 'mentioned'];
  }
  return { change, lost };
}

/** Links move with the history. */
function remainder({ source, target, lists }: Merge): MergePart {
  const links = source.links.filter(({ id }) => id !== target.id).length;
  const category = lists.item(source.categoryId).name;
  return {
    kept: links > 0 ? [`Its ${counted(links, 'link')} to other tickets`] : [],
    lost: source.categoryId === target.categoryId ? [] : [`Its category, ${category}`],
  };
}

/** The merged ticket's deadlines follow from the target's filing, under the priority that it gets. */
async function deadline(services: Services, { source, target, lists }: Merge, change: Change) {
  if (!source.dueAt) return [];
  const { priorityId = target.priorityId, statusId = target.statusId } = change;
  const { dueAt } = advance(target.clock, {
    now: services.now(),
    filedAt: target.createdAt,
    policy: (await loadPolicies(services))(target.queueId, priorityId),
    done: false,
    waiting: lists.item(statusId).stopsClock || target.holds > 0,
    answered: false,
    announcing: false,
  }).clock;
  if (!dueAt) return [`Its deadline: ticket ${target.id} has none running`];
  const minutes = Math.floor((dueAt.getTime() - source.dueAt.getTime()) / MINUTE);
  return minutes > 0 ? [`Its deadline, which is ${duration(minutes)} earlier`] : [];
}

export async function planMerge(services: Services, by: Actor, source: Ticket, target: Ticket) {
  const merge = { by, source, target, lists: await loadLists(services, by) };
  const parts = [
    priority(merge),
    assignee(merge),
    status(merge),
    snooze(merge, services.config.TIME_ZONE),
    answers(merge, await loadFields(services, by)),
    tags(merge),
    followers(merge),
    await contactAddress(services, merge),
    remainder(merge),
  ];
  for (const hook of registered(services, 'onTicketMerge')) parts.push(await hook(services, merge));
  const change: Change = {};
  for (const part of parts) Object.assign(change, part.change);
  return {
    change,
    obstacle: parts.find(({ obstacle }) => obstacle)?.obstacle,
    writes: parts.flatMap(({ write }) => write ?? []),
    kept: parts.flatMap(({ kept = [] }) => kept),
    lost: [...parts.flatMap(({ lost = [] }) => lost), ...(await deadline(services, merge, change))],
  };
}
