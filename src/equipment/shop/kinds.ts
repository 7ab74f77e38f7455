import { defineKinds } from '../../platform/messages/records.ts';

export const shopKinds = defineKinds({
  'order-ended': '{actor} cancelled the order by finishing the ticket',
});
