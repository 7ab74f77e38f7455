import { defineKinds } from '../../platform/messages/records.ts';

export const privacyKinds = defineKinds({
  'privacy-redacted': '{actor} redacted some text',
  'privacy-exported': 'Exported the data of {name} ({login})',
  'privacy-anonymising': 'Began to anonymise person {id}',
  'privacy-anonymised': 'Anonymised person {id}',
  'privacy-kept-for-days':
    'Set closed tickets to be kept for {days, plural, one {{days} day} other {{days} days}}',
  'privacy-kept-for-ever': 'Set closed tickets to be kept for ever',
  'privacy-tickets-deleted':
    'Deleted {count, plural, one {# closed ticket} other {# closed tickets}}, kept for {days, plural, one {# day} other {# days}}',
});
