import { defineKinds } from '../../platform/messages/records.ts';

export const approvalKinds = defineKinds({
  'approval-ended': '{actor} withdrew the request for approval by finishing the ticket',
});
