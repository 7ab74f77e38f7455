import { defineKinds } from '../../platform/messages/records.ts';

export const inboundKinds = defineKinds({
  'mail-by-reply-to': '{actor} had this from {address}, and went by its Reply-To',
  'mail-robot-answer': 'The desk told nobody: its sender may be a robot',
  'mail-robot-ticket': '{actor} told nobody and ran no rules: its sender may be a robot',
  'mail-robot-no-receipt': '{actor} sent no receipt: its sender may be a robot',

  'mail-bounced': '{actor} got a bounce: {fate}',
  'bounce-delayed': 'mail to {recipient} is delayed.',
  'bounce-failed': 'mail to {recipient} was not delivered.',
  'bounce-delayed-unnamed': 'mail to someone is delayed.',
  'bounce-failed-unnamed': 'mail to someone was not delivered.',

  'uncopied-deactivated': 'The desk did not copy in {addresses} (deactivated)',
  'uncopied-blocked': 'The desk did not copy in {addresses} (blocked)',
  'uncopied-outside': 'The desk did not copy in {addresses} (outside the organisation)',
  'uncopied-no-reply': 'The desk did not copy in {addresses} (takes no mail)',
  'uncopied-full': 'The desk did not copy in {addresses} (a ticket can have {max})',
  'uncopied-unproven':
    'The desk did not copy in {addresses} (that takes the requester’s or a technician’s answer to the desk’s own mail)',
  'uncopied-more':
    'The desk did not copy in {count, plural, one {# more address} other {# more addresses}}',

  'mail-released': 'Released a mail from {sender}',
  'mail-released-unnamed': 'Released a mail from an unknown sender',
  'mail-discarded': 'Discarded a mail from {sender}',
  'mail-discarded-unnamed': 'Discarded a mail from an unknown sender',
  'sender-allowed': 'Allowed mail from {sender}',
  'sender-blocked': 'Blocked mail from {sender}',
  'sender-rule-removed': 'Removed the rule for mail from {sender}',
});
