/** Tells whose each event is, on a ticket that may have had other people's merged into it. */
import { isMerge, mergeLineIn } from './merge-lines.ts';
import type { FamilyMember, OriginEvent } from './procedures.ts';

const isValue = ({ kind }: OriginEvent) => kind === 'field' || kind === 'tag';

/** For each event that a merge wrote, the ticket whose words it repeats. */
function copiesIn(events: OriginEvent[]): Map<OriginEvent, number> {
  const sources = new Map<OriginEvent, number>();
  let merge: { event: OriginEvent; sourceId: number } | undefined;
  const noting = new Set<number>();
  // A merge writes its note, then its changes, then its own lines.
  for (const event of events.toReversed()) {
    const line = mergeLineIn(event);
    if (line) sources.set(event, line.sourceId);
    if (line?.noted) noting.add(line.sourceId);
    if (line?.subject !== undefined) merge = { event, sourceId: line.sourceId };
    if (!merge || Number(event.createdAt) !== Number(merge.event.createdAt)) merge = undefined;
    else if (isValue(event) || (event.kind === 'note' && noting.has(merge.sourceId)))
      sources.set(event, merge.sourceId);
    if (event.body !== null) merge = undefined;
  }
  return sources;
}

/**
 * The first release kept the origin of a change, but not of a message. A message from before any
 * merge was on the same ticket as the change that was made with it.
 */
function originsIn(ticketId: number, events: OriginEvent[]): Map<OriginEvent, number> {
  const origins = new Map<OriginEvent, number>();
  const firstMergeAt = Number(events.find(isMerge)?.createdAt);
  for (const [at, event] of events.entries()) {
    const next = events[at + 1];
    if (event.originId !== null) origins.set(event, event.originId);
    else if (
      Number(event.createdAt) < firstMergeAt &&
      next?.body === null &&
      next.id === event.id + 1 &&
      next.actorId === event.actorId &&
      Number(next.createdAt) === Number(event.createdAt)
    )
      origins.set(event, next.mergedFromId ?? ticketId);
  }
  return origins;
}

export function ownershipOf(
  ticketId: number,
  family: FamilyMember[],
  events: OriginEvent[],
  personIds: number[],
) {
  const own = family.filter(({ requesterId }) => personIds.includes(requesterId));
  const others = family.filter((ticket) => !own.includes(ticket));
  const ownIds = own.map(({ id }) => id);
  const isOwnTicket = (id: number) => others.length === 0 || ownIds.includes(id);
  const copies = copiesIn(events);
  const origins = originsIn(ticketId, events);

  /** A description keeps its ticket's time, whoever typed it. */
  const isDescription = (event: OriginEvent) =>
    own.some(({ createdAt }) => Number(createdAt) === Number(event.createdAt)) &&
    !others.some(({ requesterId }) => requesterId === event.actorId);
  const isSaidByThem = (event: OriginEvent) =>
    personIds.includes(event.actorId) || event.kind === 'filed' || isDescription(event);

  // A value may have come through several merges.
  const ownValues = new Set<string | null>();
  const byId = new Map(events.map((event) => [event.id, event]));
  function isOwn(event: OriginEvent): boolean {
    // An earlier version goes with its message, and an answer with its side conversation.
    const parent = byId.get(event.parentId ?? 0);
    if (parent) return isOwn(parent);
    const sourceId = copies.get(event);
    if (sourceId) return isOwnTicket(sourceId) || (isValue(event) && ownValues.has(event.newValue));
    if (event.body === null) return isOwnTicket(event.mergedFromId ?? ticketId);
    const originId = origins.get(event);
    if (originId) return isOwnTicket(originId);
    // It was written after the merge, or merged by a release that kept no origins.
    if (event.kind === 'filed') return isOwnTicket(ticketId);
    return isSaidByThem(event) || others.every(({ createdAt }) => event.createdAt < createdAt);
  }

  const ownEvents = new Set<OriginEvent>();
  const lastSet = new Map<string | null, OriginEvent>();
  for (const event of events) {
    if (isOwn(event)) ownEvents.add(event);
    if (!isValue(event) || event.newValue === null) continue;
    lastSet.set(event.newValue, event);
    if (ownEvents.has(event)) ownValues.add(event.newValue);
  }

  return {
    ownIds,
    shared: others.length > 0,
    ownEvents: [...ownEvents],
    /** Whether a message stays that may be about either request. */
    isInDoubt: events.some(
      (event) =>
        event.body !== null &&
        event.kind !== 'filed' &&
        !ownEvents.has(event) &&
        !copies.has(event) &&
        !origins.has(event) &&
        !others.some(({ requesterId }) => requesterId === event.actorId),
    ),
    isSaidByThem,
    /** A tag, or the answer to a field. History shows a long one as an ellipsis. */
    isOwnValue(value: string): boolean {
      const event = lastSet.get(value.length > 200 ? '…' : value);
      return event ? ownEvents.has(event) : isOwnTicket(ticketId);
    },
  };
}
