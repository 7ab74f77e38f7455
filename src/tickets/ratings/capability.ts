import type { Capability } from '../../platform/capability.ts';
import { phrase, t } from '../../platform/messages/message.ts';
import { STAFF } from '../../platform/web/user.ts';
import { wording } from '../mail/wording.ts';
import { ratingKinds } from './kinds.ts';
import { askForRating, ratingOffer, scoreOf } from './ratings.ts';
import { ratingRoutes } from './routes.ts';

export const ratings: Capability = {
  routes: [ratingRoutes],
  panels: { ticketMain: ratingOffer },
  kinds: [ratingKinds],
  ticketMail: {
    rated: wording(
      t('Rating (CSAT)'),
      phrase('{actor} rated the help with ticket {number}.'),
      t('A ticket of mine is rated'),
      STAFF,
    ),
  },
  consoleFlags: { rated: t('Rated'), unhappy: t('Rated poorly') },
  amendTicketMail: askForRating,
  ticketFacts: async (services, ticket) => {
    const score = await scoreOf(services, ticket);
    return score ? [[t('Rating'), t('{score} of 5', { score })]] : [];
  },
  onTicketMerge: async (services, { source }) => {
    const score = await scoreOf(services, source);
    return score ? { lost: [ratingKinds('rating-lost', { score })] } : {};
  },
};
