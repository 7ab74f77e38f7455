/** The earlier mail that a message quotes, and the answers that its sender typed into that. */
import type { Capability } from '../../platform/capability.ts';
import { baseUrl } from '../../platform/config.ts';
import { TaskStopped } from '../../platform/jobs/offloading.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { readTicket, type Ticket } from '../../tickets/core/reading.ts';
import { loadWording, standardWording } from '../../tickets/mail/wording.ts';
import { SCORES } from '../../tickets/ratings/ratings.ts';
import { comparing } from './lanes.ts';
import { phrasesIn } from './phrases.ts';
import { eventQuoteGet } from './procedures.ts';

export const MAX_QUOTED_LENGTH = 200_000;
const MAX_ANSWERS_LENGTH = 10_000;
/** A quote is compared with the newest messages, up to so many characters. */
const MAX_KNOWN = 2_000_000;

const FIXED = [
  t('Open the ticket'),
  t('You can answer this mail.'),
  t('Your answer to this mail stays internal.'),
  t('An answer to this mail goes to the requester.'),
  t('When you answer, please keep the number in the subject.'),
  t('{name} writes:', { name: '' }),
  t('These files are on the ticket: {names}', { names: '' }),
  t('How was our help?'),
  t('The desk'),
  t('New in the quoted mail'),
];

async function wordingAround(services: Services, ticket: Ticket): Promise<string[]> {
  const { config, languages } = services;
  const { picture, otherVersion } = phrasesIn(languages.standard, config.TIME_ZONE);
  return [
    ...Object.values(standardWording(services)).map(({ text }) => text),
    ...Object.values(await loadWording(services)),
    ...FIXED.map((words) => languages.standard.text(words)),
    ...SCORES.map((words) => languages.standard.text(words)),
    ...(await loadLists(services)).workers.map(({ name }) => name),
    ...ticket.events.map(({ actorName }) => actorName),
    ...ticket.files.map(({ name }) => name),
    ...[
      config.COMPANY_NAME,
      ticket.contactName,
      `${ticket.id} ${ticket.subject}`,
      picture,
      otherVersion,
    ],
  ].map((text) => text.replace(/\{\w+\}/g, ' '));
}

/** It is compared only with what its sender can read, or the result would tell them what notes say. */
async function answersTo(services: Services, by: Actor, ticketId: number, quoted: string) {
  const ticket = await readTicket(services, by, ticketId, { skip: 0, take: 500 });
  let room = MAX_KNOWN;
  const texts = [
    ...ticket.events.map(({ body }) => body ?? ''),
    ...ticket.events.map((event) => event.quoted ?? ''),
  ].filter(({ length }) => length > 0 && (room -= length) > 0);
  const known = {
    texts,
    wording: await wordingAround(services, ticket),
    host: new URL(baseUrl(services.config)).hostname,
  };
  return comparing('answersIn', quoted, known).catch((error: unknown) => {
    if (error instanceof TaskStopped) return quoted;
    throw error;
  });
}

/** `answersId` is the ticket that the mail answers, if any. */
export async function quoteOf(services: Services, by: Actor, whole: string, answersId?: number) {
  const start = shortened(whole, MAX_QUOTED_LENGTH);
  const answers = start && answersId ? await answersTo(services, by, answersId, start) : '';
  const rest = services.languages.standard.text(t('[The rest is in the original mail.]'));
  return {
    quoted: start === whole ? whole || null : `${start}\n\n${rest}`,
    answers: shortened(answers, MAX_ANSWERS_LENGTH) || null,
  };
}

/** Only those who work the ticket are told, as only they can read the quote. */
export const mentionAnswers: Capability['amendTicketMail'] = async ({ db }, { item, ticket }) => {
  if (!ticket.canWork || ticket.body === null || !item.personId || !item.eventId) return {};
  const asked = { actorId: item.personId, ticketId: ticket.id, eventId: item.eventId };
  const answers = (await db.call(eventQuoteGet, asked)).quote?.answers;
  return answers ? { addendum: { title: t('New in the quoted mail'), text: answers } } : {};
};
