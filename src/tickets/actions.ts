/** What people do to a ticket, each as a decision for `changeTicket`. */
import { InvalidInput } from '../errors.ts';
import { isOpen, type State } from '../lists/kinds.ts';
import type { Lists } from '../lists/lists.ts';
import type { SignedIn } from '../web/user.ts';
import { NotYourWork, type Change, type Decision, type Message } from './changes.ts';
import type { Fields, Ticket } from './procedures.ts';

function started(ticket: Ticket, lists: Lists): number | undefined {
  return lists.stateOf(ticket.statusId) === 'new' ? lists.statusFor('open') : undefined;
}

export function claim(by: SignedIn): Decision {
  return (ticket, lists) => {
    if (!ticket.works) throw new NotYourWork();
    if (ticket.assigneeName !== null && ticket.assigneeId !== by.id) {
      throw new InvalidInput({ '': `${ticket.assigneeName} has already taken this ticket` }, 409);
    }
    return { assigneeId: by.id, statusId: started(ticket, lists) };
  };
}

/** A requester's reply puts the ticket back with the desk, and a technician's starts it. */
export function write(by: SignedIn, message?: Message, state?: State): Decision {
  return (ticket, lists) => {
    if (state && !ticket.works) throw new NotYourWork();
    if (state) return { message, statusId: lists.statusFor(state) };
    if (message?.kind !== 'reply') return { message };
    if (ticket.works && ticket.requesterId !== by.id)
      return { message, statusId: started(ticket, lists) };

    const current = lists.stateOf(ticket.statusId);
    const returns = current === 'waiting' || !isOpen(current);
    return { message, statusId: returns ? lists.statusFor('open') : undefined };
  };
}

export function close(message?: Message): Decision {
  return (ticket, lists) => {
    const closed = lists.stateOf(ticket.statusId) === 'closed';
    return { message, statusId: closed ? undefined : lists.statusFor('closed') };
  };
}

export function reopen(message?: Message): Decision {
  return (ticket, lists) => {
    const open = isOpen(lists.stateOf(ticket.statusId));
    return { message, statusId: open ? undefined : lists.statusFor('open') };
  };
}

/** A field that someone set, and the value that their page showed for it. */
export interface Edit {
  field: keyof Fields;
  value: number | null;
  was?: number | null;
}

/** Sets fields on top of `base`, unless a colleague has meanwhile set one to something else. */
export function edit(edits: Edit[], base: Decision = () => ({})): Decision {
  return (ticket, lists) => {
    if (edits.length > 0 && !ticket.works) throw new NotYourWork();
    const change: Change = base(ticket, lists);
    for (const { field, value, was = ticket[field] } of edits) {
      if (ticket[field] !== was && ticket[field] !== value) {
        const now = field === 'assigneeId' ? ticket.assigneeName : lists.nameOf(ticket[field]);
        const message =
          `While you had this open, the ${field.replace('Id', '')} became “${now ?? 'nobody'}”. ` +
          'Send it again to replace that';
        throw new InvalidInput({ [field]: message }, 409);
      }
      Object.assign(change, { [field]: value });
    }
    return change;
  };
}
