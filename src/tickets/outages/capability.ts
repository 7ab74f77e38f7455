import type { Capability } from '../../platform/capability.ts';
import { broadcast, outageJob, outageTemplates } from './outages.ts';
import { broadcastChoice, knownProblems, outageRoutes, outageTools } from './routes.ts';

export const outages: Capability = {
  routes: [outageRoutes],
  jobs: [outageJob],
  mail: outageTemplates,
  panels: {
    announcements: knownProblems,
    ticketComposer: broadcastChoice,
    ticketAside: outageTools,
  },
  onMessageForm: broadcast,
};
