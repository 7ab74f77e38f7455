import { defineKinds } from '../../platform/messages/records.ts';

export const customFieldKinds = defineKinds({
  'custom-field-added': 'Added the field “{name}”',
  'custom-field-changed': 'Changed the field “{name}”',
});
