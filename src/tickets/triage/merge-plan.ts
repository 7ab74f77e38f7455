/** What a merge keeps of the ticket that goes, and what it can't: for the preview and the history. */
import { personById } from '../../people/profiles/people.ts';
import { registered } from '../../platform/capability.ts';
import { type Language } from '../../platform/messages/language.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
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
import { MAX_QUOTED_LENGTH } from '../properties/answers.ts';
import { triageKinds } from './kinds.ts';

export const readersOf = (ticket: Ticket) => [
  { id: ticket.requesterId, name: ticket.requesterName, email: ticket.contactEmail },
  ...ticket.followers,
];

function priority({ source, target, lists }: Merge): MergePart {
  const rank = ({ priorityId }: Ticket) => lists.all('priority').indexOf(lists.item(priorityId));
  if (rank(source) >= rank(target)) return {};
  const { name } = lists.item(source.priorityId);
  return lists.isOffered('priority', source.priorityId)
    ? {
        change: { priorityId: source.priorityId },
        kept: [t('Its higher priority, {name}', { name })],
      }
    : { lost: [triageKinds('lost-priority', { priority: name })] };
}

function assignee({ source, target, lists }: Merge): MergePart {
  if (!source.assigneeName || source.assigneeId === target.assigneeId) return {};
  const name = source.assigneeName;
  if (target.assigneeName)
    return { lost: [triageKinds('lost-assignee', { name, other: target.assigneeName })] };
  return lists.workersOf(target.queueId).some(({ id }) => id === source.assigneeId)
    ? { change: { assigneeId: source.assigneeId }, kept: [t('Its assignee, {name}', { name })] }
    : {
        lost: [
          triageKinds('lost-assignee-queue', {
            name,
            queue: lists.queueOf(target.categoryId).name,
          }),
        ],
      };
}

function status({ source, target, lists }: Merge): MergePart {
  if (!lists.isOpen(source.statusId)) return {};
  if (!lists.isOpen(target.statusId)) {
    const kept = [t('Its being open: ticket {id} is reopened', { id: target.id })];
    return { change: { statusId: lists.statusFor('open') }, kept };
  }
  const [from, to] = [lists.item(source.statusId), lists.item(target.statusId)];
  const underWay = [from, to].every(({ state }) => state === 'new' || state === 'open');
  return from === to || underWay
    ? {}
    : { lost: [triageKinds('lost-status', { status: from.name, kept: to.name })] };
}

function snooze({ source, target, lists }: Merge, zone: string): MergePart {
  const [day = null, other = null] = [source, target].map(
    ({ snoozedUntil }) => snoozedUntil && dayOf(snoozedUntil, zone),
  );
  if (day === other || !lists.isOpen(source.statusId)) return {};
  if (!other) return { lost: [triageKinds('lost-snooze', { day })] };
  const staying = { id: target.id, other };
  return {
    lost: [
      day
        ? triageKinds('lost-snooze-other', { day, ...staying })
        : triageKinds('lost-place', staying),
    ],
  };
}

function tags({ source, target }: Merge): MergePart {
  const added = source.tags.filter((tag) => !target.tags.includes(tag));
  const room = Math.max(0, MAX_TAGS - target.tags.length);
  return {
    change: room > 0 ? { tags: [...target.tags, ...added.slice(0, room)] } : {},
    lost: added.slice(room).map((tag) => triageKinds('lost-tag', { tag, max: MAX_TAGS })),
  };
}

function followers({ source, target }: Merge): MergePart {
  const present = readersOf(target).map(({ id }) => id);
  const all = [...target.followers, ...readersOf(source).filter(({ id }) => !present.includes(id))];
  return {
    change: { followers: all.slice(0, MAX_FOLLOWERS) },
    lost: all
      .slice(MAX_FOLLOWERS)
      .map(({ name }) => triageKinds('lost-follower', { name, max: MAX_FOLLOWERS })),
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
  return kept ? {} : { lost: [triageKinds('lost-address', { address: source.contactEmail })] };
}

function answers({ source, target }: Merge, fields: Field[], language: Language): MergePart {
  const lost = [];
  const noted = [];
  for (const { id, name: field } of fields) {
    const value = source.answers.get(id);
    if (value === undefined || value === (target.answers.get(id) ?? value)) continue;
    const long = value.length > MAX_QUOTED_LENGTH;
    lost.push(
      long
        ? triageKinds('lost-long-answer', { field })
        : triageKinds('lost-answer', { field, value }),
    );
    if (long)
      noted.push(
        [language.text(t('{field}, on ticket {id}:', { field, id: source.id })), value].join('\n'),
      );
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
    kept:
      links > 0
        ? [t('Its {links, plural, one {# link} other {# links}} to other tickets', { links })]
        : [],
    lost:
      source.categoryId === target.categoryId ? [] : [triageKinds('lost-category', { category })],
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
  if (!dueAt) return [triageKinds('lost-deadline', { id: target.id })];
  const minutes = Math.floor((dueAt.getTime() - source.dueAt.getTime()) / MINUTE);
  return minutes > 0 ? [triageKinds('lost-earlier-deadline', { time: duration(minutes) })] : [];
}

export async function planMerge(services: Services, by: Actor, source: Ticket, target: Ticket) {
  const merge = { by, source, target, lists: await loadLists(services, by) };
  const parts = [
    priority(merge),
    assignee(merge),
    status(merge),
    snooze(merge, services.config.TIME_ZONE),
    answers(merge, await loadFields(services, by), services.languages.standard),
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
    parts,
    kept: parts.flatMap(({ kept = [] }) => kept),
    lost: [...parts.flatMap(({ lost = [] }) => lost), ...(await deadline(services, merge, change))],
  };
}
