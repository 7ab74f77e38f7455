import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { mayEdit } from './editing.ts';
import { editingKinds } from './kinds.ts';
import { editingRoutes } from './routes.ts';

export const messageEditing: Capability = {
  routes: [editingRoutes],
  kinds: [editingKinds],
  messageKinds: { withdrawn: { badge: t('Withdrawn'), tone: 'closed', class: 'withdrawn' } },
  messageLinks(ticket, event, viewer) {
    const path = `/tickets/${ticket.id}/messages/${event.id}`;
    return [
      ...(event.editedAt ? [{ label: t('Versions'), path: `${path}/versions` }] : []),
      ...(mayEdit(viewer, event) ? [{ label: t('Edit'), path: `${path}/edit` }] : []),
    ];
  },
};
