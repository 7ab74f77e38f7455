import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { consentRoutes } from './consent-routes.ts';
import { mailboxKinds } from './kinds.ts';
import { loadMailboxes, ownAddresses } from './mailboxes.ts';
import { mailboxJobs, mailboxTemplates } from './polling.ts';
import { mailboxRoutes } from './routes.ts';
import { mailboxTexts } from './texts.ts';

export const mailboxes: Capability = {
  // The address of the consent would otherwise be taken for a mailbox's id.
  routes: [consentRoutes, mailboxRoutes],
  kinds: [mailboxKinds],
  texts: [mailboxTexts],
  jobs: [mailboxJobs],
  mail: mailboxTemplates,
  ownAddresses,
  trouble: async (services) => ({
    label: t('Failing mailboxes'),
    path: '/admin/mailboxes',
    count: (await loadMailboxes(services)).filter(({ active, problem }) => active && problem)
      .length,
  }),
  places: [
    adminPlace({
      path: '/admin/mailboxes',
      title: t('Mailboxes'),
      description: t('The addresses that people write to.'),
      icon: 'inbox',
      group: 'mail',
    }),
  ],
};
