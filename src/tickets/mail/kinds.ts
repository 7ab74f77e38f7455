import { defineKinds } from '../../platform/messages/records.ts';

export const wordingKinds = defineKinds({
  'wording-changed': 'Changed the wording of mail',
});
