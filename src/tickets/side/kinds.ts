import { defineKinds } from '../../platform/messages/records.ts';

export const sideKinds = defineKinds({
  'side-refused': 'The mail server refused the mail to {address}',
});
