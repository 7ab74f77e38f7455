import { defineKinds } from '../../platform/messages/records.ts';

export const blogKinds = defineKinds({
  'bloggers-chosen': 'Chose who may start a blog',
  'bloggers-roles': '{roles}',
  'bloggers-employee': 'employee',
  'bloggers-technician': 'technician',
  'bloggers-manager': 'manager',
});
