import { defineKinds } from '../../platform/messages/records.ts';

export const ruleKinds = defineKinds({
  rule: 'rule',
});
