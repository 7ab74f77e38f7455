/** What the ticket page's buttons do with its message. */
import type { Request } from 'express';
import { registered } from '../../platform/capability.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { joined, t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { typedIn } from '../../platform/web/forms.ts';
import { actor } from '../../platform/web/user.ts';
import { unlessOvertaken, write } from './actions.ts';
import type { Decision } from './changes.ts';
import { mentionsIn } from './mentions.ts';
import { detailsIn, type Composed } from './ticket-form.ts';
import { changeThis } from './ticket-request.ts';

const SENT = { reply: t('Reply sent.'), note: t('Note added.') };

/** Sends the message with all else on the form, and says how that went. */
export async function sendMessage(
  services: Services,
  req: Request,
  { message, then, seen }: Composed,
): Promise<Message> {
  let unreached: string[] = [];
  const noteMentions: Decision = (ticket, lists) => {
    if (message?.kind === 'note') ({ unreached } = mentionsIn(message.body, lists, ticket.queueId));
    return {};
  };
  const changed = await changeThis(
    services,
    req,
    unlessOvertaken(message && seen),
    write(actor(req), message, then),
    detailsIn(services, actor(req), typedIn(req)),
    ...registered(services, 'onMessageForm').map((read) => read(services, req)),
    noteMentions,
  );
  if (!changed && !message && !then) throw new InvalidInput({ body: t('Write a message') });

  const done = message ? SENT[message.kind] : t('Saved.');
  if (unreached.length === 0) return done;
  return joined([done, t('Not told, being outside this queue: {names}.', { names: unreached })]);
}
