import { defineKinds } from '../messages/records.ts';

export const fileKinds = defineKinds({
  'file-deleted': '{actor} deleted a file',
});
