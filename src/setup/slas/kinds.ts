import { defineKinds } from '../../platform/messages/records.ts';

export const slaKinds = defineKinds({
  calendar: 'calendar',
  sla: 'SLA',
});
