import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { triageKinds } from './kinds.ts';
import { mergeRoutes } from './merge-routes.ts';
import { triageRoutes } from './routes.ts';
import { splitRoutes } from './split-routes.ts';

export const triage: Capability = {
  routes: [triageRoutes, mergeRoutes, splitRoutes],
  kinds: [triageKinds],
  messageLinks: (ticket, { id, kind }) =>
    kind === 'reply' ? [{ label: t('Split'), path: `/tickets/${ticket.id}/split/${id}` }] : [],
};
