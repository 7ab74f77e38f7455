import type { Party } from '../../platform/mail/addresses.ts';
import type { Services } from '../../platform/services.ts';
import { clipped } from '../../platform/util/text.ts';
import { DESK } from '../../platform/web/user.ts';
import type { Decision } from '../core/changes.ts';
import type { Message } from '../core/outcome.ts';
import { withoutTokens } from '../mail/tokens.ts';
import { messagesOf, sideMessages, type Envelope } from './conversations.ts';
import { MAX_SIDE_RECIPIENTS } from './recipients.ts';

interface Headers {
  from?: Party;
  replyTo: Party[];
  subject: string;
  messageId: string;
}

/** It wakes the ticket and tells those who attend to it. Its status stays, since that is the requester's news. */
export function sideAnswer(
  services: Services,
  sideId: number,
  message: Message,
  { from, replyTo, subject, messageId }: Headers,
): Decision {
  const answerTo = replyTo.length > 0 ? replyTo : from ? [from] : [];
  const data: Envelope = {
    subject: clipped(withoutTokens(subject), 255),
    addresses: answerTo.slice(0, MAX_SIDE_RECIPIENTS).map(({ address }) => address),
    messageId,
    ...(from && { from: { name: clipped(from.name, 200), address: from.address } }),
  };
  return async (ticket) => {
    // The conversation may have been erased, or lost in a restore. Then this begins one.
    const isThere = messagesOf(await sideMessages(services, DESK, ticket.id), sideId).length > 0;
    const parentId = isThere ? sideId : undefined;
    return {
      message: { ...message, kind: 'side-received', internal: true, parentId, data },
      snoozedUntil: null,
      tell: { template: 'side-answered', to: 'attendants' },
    };
  };
}
