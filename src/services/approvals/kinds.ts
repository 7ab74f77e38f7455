import { defineKinds } from '../../platform/messages/records.ts';

export const approvalKinds = defineKinds({
  'approval-asked': '{actor} asked {name} for approval',
  'approval-reassigned': '{actor} asked {name} for approval, which {former} can no longer give',
  // The desk makes these changes, because an approver need have no right to the ticket.
  'approval-approved': '{name} approved the request',
  'approval-declined': '{name} declined the request',
  'approval-withdrawn': '{actor} no longer needs {name}’s approval',
  'approval-ended': '{actor} withdrew the request for approval by finishing the ticket',
});
