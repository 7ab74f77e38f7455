import type { Capability } from '../capability.ts';
import { inlinePicture } from '../files/enclosures.ts';
import { wording } from '../tickets/wording.ts';
import { cardOffer, cardRoutes } from './routes.ts';

export const cards: Capability = {
  routes: [cardRoutes],
  panels: { ticketMain: cardOffer },
  ticketMail: {
    thanked: wording('Thank-you card', '{actor} sent you a card for ticket {number}.'),
  },
  amendTicketMail: ({ config }, { ticket, files }) =>
    ticket.kind === 'card'
      ? { files: files.map(({ storedAs }) => inlinePicture(config, storedAs, 'card.jpg')) }
      : {},
};
