import type { Capability } from '../capability.ts';
import { broadcast, outageJob, outageTemplates } from './outages.ts';
import { knownProblems, outagePanel, outageRoutes } from './routes.ts';

export const outages: Capability = {
  routes: [outageRoutes],
  jobs: [outageJob],
  mail: outageTemplates,
  panels: {
    announcements: knownProblems,
    ticketComposer: outagePanel('outages/broadcast'),
    ticketAside: outagePanel('outages/tools'),
  },
  onMessageForm: broadcast,
};
