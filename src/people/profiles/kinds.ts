import { defineKinds } from '../../platform/messages/records.ts';

/** Anonymising finds a person's entries by the values `login` and `intoLogin`, and reads their facts. */
export const personKinds = defineKinds({
  'person-added': 'Added {name} ({login})',
  'person-changed': 'Changed {name} ({login})',
  'person-merged': 'Merged {name} ({login}) into {intoName} ({intoLogin})',
  'person-address-given': 'Gave {name} ({login}) the address {address}',
  'person-address-taken': 'Took the address {address} from {name} ({login})',
  'person-blanked': 'A change to {alias}',

  'person-fact-login': 'Login',
  'person-fact-name': 'Name',
  'person-fact-upn': 'UPN',
  'person-fact-email': 'Email',
  'person-fact-addresses': 'Further addresses',
  'person-fact-phone': 'Phone',
  'person-fact-location': 'Location',
  'person-fact-office': 'Office',
  'person-fact-department': 'Department',
  'person-fact-title': 'Title',
  'person-fact-line-manager': 'Line manager',
  'person-fact-source': 'Sign-in',
  'person-fact-outside': 'Outside contact',
  'person-fact-role': 'Role',
  'person-fact-active': 'Active',
  'person-fact-queues': 'Queues',
  'person-fact-password': 'Password',
  'person-fact-linked': 'Linked',

  'person-role-employee': 'employee',
  'person-role-technician': 'technician',
  'person-role-manager': 'manager',
  'person-source-local': 'local',
  'person-source-external': 'external',
  'person-source-directory': 'directory',
  'person-source-contact': 'contact',
  'person-password-set': 'set',
});

/** What a merge of two people moves or ends. */
export const personMergeKinds = defineKinds({
  'person-merge-moved': 'Moved: {what}',
  'person-merge-ended': 'Ended: {what}',
  'person-merge-requested':
    '{count, plural, one {# ticket that they asked for} other {# tickets that they asked for}}',
  'person-merge-assigned': '{count, plural, one {# assigned ticket} other {# assigned tickets}}',
  'person-merge-followed':
    '{count, plural, one {# ticket that they are copied in on} other {# tickets that they are copied in on}}',
  'person-merge-messages': '{count, plural, one {# message} other {# messages}}',
  'person-merge-files': '{count, plural, one {# file} other {# files}}',
  'person-merge-orders': '{count, plural, one {# order} other {# orders}}',
  'person-merge-approvals': '{count, plural, one {# approval} other {# approvals}}',
  'person-merge-assets': '{count, plural, one {# asset} other {# assets}}',
  'person-merge-posts': '{count, plural, one {# article or post} other {# articles and posts}}',
  'person-merge-views': '{count, plural, one {# saved view} other {# saved views}}',
  'person-merge-canned': '{count, plural, one {# canned reply} other {# canned replies}}',
  'person-merge-reports':
    '{count, plural, one {# person who reports to them} other {# people who report to them}}',
  'person-merge-tokens': '{count, plural, one {# API token} other {# API tokens}}',
  'person-merge-queue': 'their place in the queue {queue}',
  'person-merge-address': 'the address {address}',
  'person-merge-sessions': 'their sessions',
  'person-merge-password': 'the login {login} and its password',
});
