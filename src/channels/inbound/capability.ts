import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { forwardOffer } from './forward-offer.ts';
import { inboundJobs, inboundTemplates } from './jobs.ts';
import { inboundAnonymise, inboundList, inboundPurge } from './procedures.ts';
import { heldMailRoutes } from './routes.ts';
import { senderRoutes } from './sender-routes.ts';

export const inboundMail: Capability = {
  routes: [heldMailRoutes, senderRoutes],
  anonymise: inboundAnonymise,
  purge: inboundPurge,
  jobs: [inboundJobs],
  mail: inboundTemplates,
  panels: { ticketMain: forwardOffer },
  trouble: async ({ db }) => ({
    label: 'Held mail',
    path: '/admin/held-mail',
    count: (await db.call(inboundList, { kind: 'held', skip: 0, take: 1 })).mails[0]?.total ?? 0,
  }),
  places: [
    adminPlace({
      path: '/admin/held-mail',
      title: 'Held mail',
      description: 'Mail that was not taken in, and why.',
      icon: 'moon',
      group: 'mail',
    }),
  ],
};
