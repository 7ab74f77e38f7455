import { defineKinds } from '../../platform/messages/records.ts';

/** For the audit log, and for the report of the last sync. */
export const directoryKinds = defineKinds({
  'directory-mapped': 'Mapped the group “{group}” to {role}',
  'directory-unmapped': 'Removed a group mapping',
  'directory-mapping': '{key}',
  'directory-synced': 'The directory changed {count, plural, one {# person} other {# people}}',
  'directory-person': '{name} ({login}): {changes}',
  'directory-contact-merged': 'Merged with the contact {address}',

  'directory-login-unlinked':
    '“{login}” is the login of an account here that is not linked to the directory',
  'directory-last-manager': '“{login}” stays a manager, because there would be none',
  'directory-too-many-addresses':
    '“{login}” has more than {max} further addresses. The rest are left out',
  'directory-address-shared': 'The directory gives {address} to both “{login}” and “{rival}”',
  'directory-address-taken':
    'The directory gives {address} to “{login}”, and “{holder}” has it here. Merge them if they are the same person',
});
