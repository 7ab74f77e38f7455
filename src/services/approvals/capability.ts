import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { fallbackNaming } from './approvers.ts';
import { approvalTemplates } from './emails.ts';
import { approvalJob } from './jobs.ts';
import { approvalKinds } from './kinds.ts';
import { approvalPurge } from './procedures.ts';
import { approvalRoutes } from './routes.ts';
import { approvalTexts } from './texts.ts';
import {
  approvalPanel,
  keepApprovalNumber,
  waitingApprovals,
  withdrawOpenApprovals,
} from './tickets.ts';

export const approvals: Capability = {
  routes: [approvalRoutes],
  texts: [approvalTexts],
  purge: approvalPurge,
  jobs: [approvalJob],
  mail: approvalTemplates,
  panels: { home: waitingApprovals, ticketAside: approvalPanel },
  kinds: [approvalKinds],
  onTicketFinished: withdrawOpenApprovals,
  onTicketMerge: keepApprovalNumber,
  referencesTo: fallbackNaming,
  places: [
    {
      path: '/approvals',
      title: t('Approvals'),
      description: t('What waits for your decision.'),
      icon: 'check',
      roles: EVERYONE,
    },
  ],
};
