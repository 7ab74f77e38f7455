import { defineKinds } from '../../platform/messages/records.ts';

export const mailboxKinds = defineKinds({
  'mailbox-saved': 'Saved the mailbox {address}',
  'mailbox-removed': 'Removed the mailbox {address}',
});
