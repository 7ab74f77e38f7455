import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { forwardOffer } from './forward-offer.ts';
import { inboundJobs, inboundTemplates } from './jobs.ts';
import { inboundKinds } from './kinds.ts';
import { mailedRoutes } from './mailed-routes.ts';
import { takeOutOfOriginals } from './originals.ts';
import { mailPreviews } from './previews.ts';
import { inboundAnonymise, inboundList, inboundPurge } from './procedures.ts';
import { mentionAnswers } from './quoting.ts';
import { heldMailRoutes } from './routes.ts';
import { senderRoutes } from './sender-routes.ts';
import { inboundTexts } from './texts.ts';

export const inboundMail: Capability = {
  routes: [heldMailRoutes, senderRoutes, mailedRoutes],
  texts: [inboundTexts],
  anonymise: inboundAnonymise,
  purge: inboundPurge,
  kinds: [inboundKinds],
  jobs: [inboundJobs],
  mail: inboundTemplates,
  amendTicketMail: mentionAnswers,
  beforeFileChange: takeOutOfOriginals,
  filePreviews: mailPreviews,
  messageLinks({ originalIds }, event) {
    const id = originalIds.get(event.id);
    return id ? [{ label: t('Original'), path: `/files/${id}/view` }] : [];
  },
  panels: { ticketMain: forwardOffer },
  trouble: async ({ db }) => ({
    label: t('Held mail'),
    path: '/admin/held-mail',
    count: (await db.call(inboundList, { kind: 'held', skip: 0, take: 1 })).mails[0]?.total ?? 0,
  }),
  places: [
    adminPlace({
      path: '/admin/held-mail',
      title: t('Held mail'),
      description: t('Mail that was not taken in, and why.'),
      icon: 'moon',
      group: 'mail',
    }),
  ],
};
