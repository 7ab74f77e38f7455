/** What people do to a ticket, each as a decision for `changeTicket`. */
import { Forbidden, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Actor } from '../../platform/web/user.ts';
import { isOpen, type State } from '../../setup/lists/kinds.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import { NotYourWork, type Decision } from './changes.ts';
import { combined, type Change, type Message } from './outcome.ts';
import type { Follower } from './procedures.ts';
import { hasUnfinished, type Ticket } from './reading.ts';

/** Several decisions as one action. Where two set the same thing, the later wins. */
export function together(...decisions: Decision[]): Decision {
  return async (ticket, lists) => {
    let change: Change = {};
    for (const decide of decisions) change = combined(change, await decide(ticket, lists));
    return change;
  };
}

function started(ticket: Ticket, lists: Lists): number | undefined {
  return lists.stateOf(ticket.statusId) === 'new' ? lists.statusFor('open') : undefined;
}

export function claim(by: Actor): Decision {
  return (ticket, lists) => {
    if (!ticket.canWork) throw new NotYourWork();
    if (ticket.assigneeName !== null && ticket.assigneeId !== by.id) {
      throw new InvalidInput(
        { '': t('{name} has already taken this ticket', { name: ticket.assigneeName }) },
        409,
      );
    }
    return { assigneeId: by.id, statusId: started(ticket, lists) };
  };
}

/** A requester's reply puts the ticket back with the desk, and a technician's starts it. */
export function write(by: Actor, message?: Message, state?: State): Decision {
  return (ticket, lists) => {
    if (state && !ticket.canWork) throw new NotYourWork();
    if (state) return { message, statusId: lists.statusFor(state) };
    if (message?.kind !== 'reply') return { message };
    if (ticket.canWork && ticket.requesterId !== by.id)
      return { message, statusId: started(ticket, lists) };

    const current = lists.stateOf(ticket.statusId);
    const returns = current === 'waiting' || !isOpen(current);
    return { message, snoozedUntil: null, statusId: returns ? lists.statusFor('open') : undefined };
  };
}

/** Closing ends whatever is unfinished, which is not for someone only copied in. */
export function mayClose(by: Actor, ticket: Ticket): boolean {
  if (ticket.canWork || ticket.requesterId === by.id) return true;
  return !hasUnfinished(ticket);
}

export function close(by: Actor, message?: Message): Decision {
  return (ticket, lists) => {
    if (!mayClose(by, ticket)) {
      throw new Forbidden(
        t(
          'Only the requester can close this ticket, because that would end what they are still waiting for.',
        ),
      );
    }
    const closed = lists.stateOf(ticket.statusId) === 'closed';
    return { message, statusId: closed ? undefined : lists.statusFor('closed') };
  };
}

export function reopen(_by: Actor, message?: Message): Decision {
  return (ticket, lists) => {
    const open = isOpen(lists.stateOf(ticket.statusId));
    return { message, statusId: open ? undefined : lists.statusFor('open') };
  };
}

/** A follower may leave. Only the requester and those who work the ticket choose for others. */
export function copy(by: Actor, add: Follower[], removeId?: number): Decision {
  return (ticket) => {
    const forOthers = add.some(({ id }) => id !== by.id) || (removeId ?? by.id) !== by.id;
    if (forOthers && !ticket.canWork && ticket.requesterId !== by.id) {
      throw new Forbidden(t('Only the requester can choose who is copied in.'));
    }
    return { followers: [...ticket.followers.filter(({ id }) => id !== removeId), ...add] };
  };
}

/** For a decision that only those who work the ticket may make. */
export function asWorker(decide: Decision): Decision {
  return (ticket, lists) => {
    if (!ticket.canWork) throw new NotYourWork();
    return decide(ticket, lists);
  };
}

/** Holds a technician's message back if someone else has written since their page was loaded. */
export function unlessOvertaken(seenMessageId: number | undefined): Decision {
  return ({ canWork, latestMessageId }) => {
    if (!canWork || seenMessageId === undefined || latestMessageId <= seenMessageId) return {};
    throw new InvalidInput(
      { body: t('Something new arrived while you were writing. Read it, and then send again') },
      409,
    );
  };
}
