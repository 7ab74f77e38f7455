import { defineKinds } from '../../platform/messages/records.ts';

export const queueKinds = defineKinds({
  'queue-added': 'Added the queue “{name}”',
  'queue-edited': 'Changed the queue “{name}”',
  'queue-fact-name': 'Name',
  'queue-fact-description': 'Description',
  'queue-fact-active': 'Active',
  'queue-fact-members': 'Members',
});
