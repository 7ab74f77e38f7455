import { defineKinds } from '../../platform/messages/records.ts';

export const outageKinds = defineKinds({
  'outage-declared': '{actor} made it a known problem: {title}',
  'outage-withdrawn': '{actor} withdrew the known problem',
});
