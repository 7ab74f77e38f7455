import { defineKinds } from '../../platform/messages/records.ts';

export const recurringKinds = defineKinds({
  'recurring-ticket': 'recurring ticket',
  'recurring-via': 'by a schedule',
});
