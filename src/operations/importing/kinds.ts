import { defineKinds } from '../../platform/messages/records.ts';

export const importKinds = defineKinds({
  'imported-tickets': 'Imported tickets',
  'imported-people': 'Imported people',
  'imported-assets': 'Imported assets',
  'import-tally':
    '{rows, plural, one {# row} other {# rows}}: {added, number} imported, {known, number} already here, {bad, number} bad.',
  'import-tally-with-new':
    '{tally} New with them: {people, plural, one {# person} other {# people}} and {items, plural, one {# list item} other {# list items}}.',
});
