/** What the desk is made of. Menus, panels and jobs follow this order; the busiest routes come first. */
import { apiTokens } from './channels/api/capability.ts';
import { inboundMail } from './channels/inbound/capability.ts';
import { mailboxes } from './channels/mailboxes/capability.ts';
import { outgoingWebhooks } from './channels/webhooks/capability.ts';
import { assets } from './equipment/assets/capability.ts';
import { shop } from './equipment/shop/capability.ts';
import { albums } from './knowledge/albums/capability.ts';
import { cards } from './knowledge/cards/capability.ts';
import { pictureEditor } from './knowledge/pictures/capability.ts';
import { articles, blogs } from './knowledge/publishing/capability.ts';
import { backup } from './operations/backup/capability.ts';
import { exporting } from './operations/exporting/capability.ts';
import { importing } from './operations/importing/capability.ts';
import { privacy } from './operations/privacy/capability.ts';
import { accounts } from './people/accounts/capability.ts';
import { directory } from './people/directory/capability.ts';
import { people } from './people/profiles/capability.ts';
import { signIn } from './people/sign-in/capability.ts';
import { auditLog } from './platform/audit/capability.ts';
import type { Capability } from './platform/capability.ts';
import { previews, virusScanning } from './platform/files/capability.ts';
import { outbox } from './platform/outbox/capability.ts';
import { site } from './platform/site/capability.ts';
import { reports } from './reports/capability.ts';
import { approvals } from './services/approvals/capability.ts';
import { recurringTickets } from './services/recurring/capability.ts';
import { automation } from './services/rules/capability.ts';
import { customFields } from './setup/fields/capability.ts';
import { lists } from './setup/lists/capability.ts';
import { queues } from './setup/queues/capability.ts';
import { slas } from './setup/slas/capability.ts';
import { cannedReplies } from './tickets/canned/capability.ts';
import { ticketConsole } from './tickets/console/capability.ts';
import { attachments, mailWording, tickets } from './tickets/core/capability.ts';
import { messageEditing } from './tickets/editing/capability.ts';
import { outages } from './tickets/outages/capability.ts';
import { ratings } from './tickets/ratings/capability.ts';
import { search } from './tickets/search/capability.ts';
import { sideConversations } from './tickets/side/capability.ts';
import { signatures } from './tickets/signatures/capability.ts';
import { suggestions } from './tickets/suggestions/capability.ts';
import { triage } from './tickets/triage/capability.ts';

export const CAPABILITIES: Capability[] = [
  ticketConsole,
  tickets,
  search,
  triage,
  attachments,
  cannedReplies,
  signatures,
  sideConversations,
  messageEditing,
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
  virusScanning,
  previews,
  backup,
  auditLog,
  site,
];
