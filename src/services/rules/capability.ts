import type { Capability } from '../../platform/capability.ts';
import { settingTexts } from '../../platform/db/texts.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { ruleKinds } from './kinds.ts';
import { ruleRunDrop, ruleVisitPurge } from './procedures.ts';
import { ruleRoutes } from './routes.ts';
import { rules, rulesNaming } from './rules.ts';
import { ruleJobs } from './running.ts';
import { TICKET_ACTIONS } from './ticket-actions.ts';
import { triggerOnFiling, writeAndTrigger } from './triggers.ts';

export const automation: Capability = {
  routes: [ruleRoutes],
  keptTexts: [settingTexts(rules)],
  purge: ruleVisitPurge,
  jobs: [ruleJobs],
  ruleActions: TICKET_ACTIONS,
  onTicketFiling: triggerOnFiling,
  aroundTicketChange: writeAndTrigger,
  // The rules for a new ticket are not meant for the ticket that stays.
  onTicketMerge: (_services, { source }) => ({
    writeFirst: ({ db }) => db.call(ruleRunDrop, { ticketId: source.id }),
  }),
  referencesTo: rulesNaming,
  kinds: [ruleKinds],
  places: [
    adminPlace({
      path: '/admin/rules',
      title: t('Rules'),
      description: t('What the desk does by itself, in this order.'),
      icon: 'bolt',
      group: 'rules',
    }),
  ],
};
