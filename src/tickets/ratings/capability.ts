import type { Capability } from '../../platform/capability.ts';
import { STAFF } from '../../platform/web/user.ts';
import { wording } from '../mail/wording.ts';
import { askForRating, ratingOffer, scoreOf } from './ratings.ts';
import { ratingRoutes } from './routes.ts';

export const ratings: Capability = {
  routes: [ratingRoutes],
  panels: { ticketMain: ratingOffer },
  ticketMail: {
    rated: wording(
      'Rating',
      '{actor} rated the help with ticket {number}.',
      'A ticket of mine is rated',
      STAFF,
    ),
  },
  amendTicketMail: askForRating,
  ticketFacts: async (services, ticket) => {
    const score = await scoreOf(services, ticket);
    return score ? [['Rating', `${score} of 5`]] : [];
  },
  onTicketMerge: async (services, { source }) => {
    const score = await scoreOf(services, source);
    return score ? { lost: [`Its rating, ${score} of 5`] } : {};
  },
};
