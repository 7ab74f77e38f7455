import { defineKinds } from '../../platform/messages/records.ts';

export const editingKinds = defineKinds({
  'message-edited': '{actor} edited a message',
  'message-withdrawn': '{actor} withdrew a message',
});
