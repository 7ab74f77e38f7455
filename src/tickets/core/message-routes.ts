/** The buttons of the ticket's page that send its message. */
import type { Request, Response, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { close, reopen, write } from './actions.ts';
import { changeTicket } from './changes.ts';
import { answerOrFollowUp, isLateAnswer } from './follow-up.ts';
import type { Message } from './outcome.ts';
import { sendMessage } from './sending.ts';
import { detailsIn, messageIn } from './ticket-form.ts';
import { ticketPage } from './ticket-page.ts';
import { changeThis, goBack } from './ticket-request.ts';

export function messageRoutes(router: Router, services: Services): void {
  const isLate = (req: Request) => isLateAnswer(services, actor(req), idParam(req));
  const composedIn = (req: Request) => messageIn(services, actor(req), typedIn(req));

  async function followUp(req: Request, res: Response, decision: typeof reopen, message?: Message) {
    const [by, id] = [actor(req), idParam(req)];
    const { ticketId, filed } = await answerOrFollowUp(services, by, id, message, (targetId) =>
      changeTicket(services, by, targetId, decision(by, message)),
    );
    const notice = filed
      ? t('Ticket {id} stays closed, and this one follows it up. Ticket number is {ticketId}', {
          id,
          ticketId,
        })
      : t('Ticket {id} goes on in this one.', { id });
    res.go(`/tickets/${ticketId}`, notice);
  }

  const send: Handler = async (req, res) => {
    const composed = await composedIn(req);
    const { message, then } = composed;
    if (message?.kind !== 'reply' || then || !(await isLate(req)))
      return goBack(services, res, await sendMessage(services, req, composed));
    // A requester who works the queue may have edited the closed ticket in the same form.
    await changeThis(services, req, detailsIn(services, actor(req), typedIn(req)));
    await followUp(req, res, write, message);
  };

  const closing: Handler = async (req, res) => {
    await changeThis(services, req, close(actor(req), (await composedIn(req)).message));
    await goBack(services, res, t('Ticket closed.'));
  };

  const reopening: Handler = async (req, res) => {
    const { message } = await composedIn(req);
    if (message?.kind !== 'note' && (await isLate(req))) return followUp(req, res, reopen, message);
    await changeThis(services, req, reopen(actor(req), message));
    await goBack(services, res, t('Ticket reopened.'));
  };

  const [everyone, show] = [allow(EVERYONE), ticketPage(services)];
  router
    .post('/tickets/:id/messages', everyone, submit(show, send))
    .post('/tickets/:id/closure', everyone, submit(show, closing))
    .post('/tickets/:id/reopening', everyone, submit(show, reopening));
}
