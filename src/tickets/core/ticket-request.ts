/** What the routes under `/tickets/:id` share. */
import type { Request, Response } from 'express';
import { t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { idParam } from '../../platform/web/fields.ts';
import { typedIn } from '../../platform/web/forms.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, isStaff } from '../../platform/web/user.ts';
import { together } from './actions.ts';
import { changeTicket, NotYourWork, type Decision } from './changes.ts';
import { findTicket, readTicket, type Ticket } from './reading.ts';

export async function workedTicket(
  services: Services,
  req: Request,
  timeline?: { skip: number; take: number },
): Promise<Ticket> {
  const ticket = await readTicket(services, actor(req), idParam(req), timeline);
  if (!ticket.canWork) throw new NotYourWork();
  return ticket;
}

/** For a button that does not send the message: it is still in its box afterwards. */
export function keepUnsent(req: Request): void {
  const { body, bodyHtml, kind, files, signed } = typedIn(req);
  if (body || bodyHtml || files) keepForm(req, { body, bodyHtml, kind, files, signed });
}

export function changeThis(services: Services, req: Request, ...decisions: Decision[]) {
  return changeTicket(services, actor(req), idParam(req), together(...decisions));
}

/** To the ticket, unless the change has put it out of the actor's sight. */
export async function goBack(services: Services, res: Response, notice: Message): Promise<void> {
  const [by, id] = [actor(res.req), idParam(res.req)];
  if (await findTicket(services, by, id)) res.go(`/tickets/${id}`, notice);
  else if (isStaff(by))
    res.go('/console', t('Ticket {id} moved to a queue that you don’t work.', { id }));
  else res.go('/my', t('You no longer follow ticket {id}.', { id }));
}
