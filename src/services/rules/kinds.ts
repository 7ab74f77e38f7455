import { defineKinds } from '../../platform/messages/records.ts';

export const ruleKinds = defineKinds({
  rule: 'rule',
  'by-rule': 'by the rule “{rule}”',
  'rule-told': '{actor} told {names}',
});
