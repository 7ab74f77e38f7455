import type { Capability } from '../../platform/capability.ts';
import { broadcast, outageJob, outageTemplates } from './outages.ts';
import { knownProblems, outagePanel, outageRoutes } from './routes.ts';

export const outages: Capability = {
  routes: [outageRoutes],
  jobs: [outageJob],
  mail: outageTemplates,
  panels: {
    announcements: knownProblems,
    ticketComposer: outagePanel('tickets/outages/broadcast'),
    ticketAside: outagePanel('tickets/outages/tools'),
  },
  onMessageForm: broadcast,
};
