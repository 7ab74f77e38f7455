import type { Capability } from '../../platform/capability.ts';
import { broadcast, outageJob, outageTemplates } from './outages.ts';
import { outagePurge } from './procedures.ts';
import { broadcastChoice, knownProblems, outageRoutes, outageTools } from './routes.ts';

export const outages: Capability = {
  routes: [outageRoutes],
  purge: outagePurge,
  jobs: [outageJob],
  mail: outageTemplates,
  panels: {
    announcements: knownProblems,
    ticketComposer: broadcastChoice,
    ticketAside: outageTools,
  },
  onMessageForm: broadcast,
};
