/** What the desk is made of. Menus, panels and jobs follow this order; the busiest routes come first. */
import { accounts } from './accounts/capability.ts';
import { albums } from './albums/capability.ts';
import { apiTokens } from './api/capability.ts';
import { approvals } from './approvals/capability.ts';
import { assets } from './assets/capability.ts';
import { auditLog } from './audit/capability.ts';
import { backup } from './backup/capability.ts';
import { cannedReplies } from './canned/capability.ts';
import type { Capability } from './capability.ts';
import { cards } from './cards/capability.ts';
import { ticketConsole } from './console/capability.ts';
import { slas } from './deadlines/capability.ts';
import { directory } from './directory/capability.ts';
import { exporting } from './exporting/capability.ts';
import { customFields } from './fields/capability.ts';
import { importing } from './importing/capability.ts';
import { inboundMail } from './inbound/capability.ts';
import { lists } from './lists/capability.ts';
import { mailboxes } from './mailboxes/capability.ts';
import { outages } from './outages/capability.ts';
import { outbox } from './outbox/capability.ts';
import { people } from './people/capability.ts';
import { pictureEditor } from './pictures/capability.ts';
import { privacy } from './privacy/capability.ts';
import { articles, blogs } from './publishing/capability.ts';
import { queues } from './queues/capability.ts';
import { ratings } from './ratings/capability.ts';
import { recurringTickets } from './recurring/capability.ts';
import { reports } from './reports/capability.ts';
import { automation } from './rules/capability.ts';
import { search } from './search/capability.ts';
import { shop } from './shop/capability.ts';
import { signIn } from './sign-in/capability.ts';
import { site } from './site/capability.ts';
import { suggestions } from './suggestions/capability.ts';
import { attachments, mailWording, tickets } from './tickets/capability.ts';
import { triage } from './triage/capability.ts';
import { outgoingWebhooks } from './webhooks/capability.ts';

export const CAPABILITIES: Capability[] = [
  ticketConsole,
  tickets,
  search,
  triage,
  attachments,
  cannedReplies,
  suggestions,
  lists,
  customFields,
  slas,
  mailboxes,
  inboundMail,
  automation,
  outgoingWebhooks,
  recurringTickets,
  articles,
  shop,
  approvals,
  assets,
  outages,
  blogs,
  albums,
  pictureEditor,
  mailWording,
  outbox,
  ratings,
  cards,
  people,
  accounts,
  signIn,
  queues,
  directory,
  apiTokens,
  reports,
  importing,
  exporting,
  privacy,
  backup,
  auditLog,
  site,
];
