import { defineKinds } from '../../platform/messages/records.ts';

export const webhookKinds = defineKinds({
  webhook: 'webhook',
  'webhook-called': '{actor} called {webhook}',
});
