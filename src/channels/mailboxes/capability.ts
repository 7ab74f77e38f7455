import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { loadMailboxes } from './mailboxes.ts';
import { mailboxJobs, mailboxTemplates } from './polling.ts';
import { mailboxRoutes } from './routes.ts';

export const mailboxes: Capability = {
  routes: [mailboxRoutes],
  jobs: [mailboxJobs],
  mail: mailboxTemplates,
  trouble: async (services) => ({
    label: 'Failing mailboxes',
    path: '/admin/mailboxes',
    count: (await loadMailboxes(services)).filter(({ active, problem }) => active && problem)
      .length,
  }),
  places: [
    adminPlace({
      path: '/admin/mailboxes',
      title: 'Mailboxes',
      description: 'The addresses that people write to.',
      icon: 'inbox',
      group: 'mail',
    }),
  ],
};
