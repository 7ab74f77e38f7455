import type { Capability } from '../../platform/capability.ts';
import { outageTemplates } from './emails.ts';
import { outageKinds } from './kinds.ts';
import { broadcast, outageJob } from './outages.ts';
import { broadcastChoice, knownProblems, outageTools } from './panels.ts';
import { outagePurge } from './procedures.ts';
import { outageRoutes } from './routes.ts';
import { outageTexts } from './texts.ts';

export const outages: Capability = {
  routes: [outageRoutes],
  texts: [outageTexts],
  purge: outagePurge,
  jobs: [outageJob],
  mail: outageTemplates,
  panels: {
    announcements: knownProblems,
    ticketComposer: broadcastChoice,
    ticketAside: outageTools,
  },
  kinds: [outageKinds],
  onMessageForm: broadcast,
};
