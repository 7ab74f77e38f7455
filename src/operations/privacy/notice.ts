import { joined, t, type Message } from '../../platform/messages/message.ts';
import type { Outcome } from './anonymising.ts';

const MAX_NAMED = 20;

const named = (ids: number[]) => ({ count: ids.length, ids: ids.slice(0, MAX_NAMED) });

/** What the page says after anonymising. */
export function noticeOf({ hasNamesake, articleIds, ticketIds }: Outcome): Message {
  const sentences = [
    t('The person is anonymised.'),
    hasNamesake && t('Someone else has the same name, so it stays wherever it could mean them.'),
    articleIds.length > 0 &&
      t(
        'Read through {count, plural, one {# article} other {# articles}} drafted from their tickets: {ids}.',
        named(articleIds),
      ),
    ticketIds.length > 0 &&
      t(
        'Read through {count, plural, one {# merged ticket} other {# merged tickets}} where what others wrote may be about them: {ids}.',
        named(ticketIds),
      ),
  ];
  return joined(sentences.filter(Boolean));
}
