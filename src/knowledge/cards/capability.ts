import type { Capability } from '../../platform/capability.ts';
import { inlinePicture } from '../../platform/files/attachments.ts';
import { wording } from '../../tickets/mail/wording.ts';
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
