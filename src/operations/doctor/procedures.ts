import { bool, one, procedure, text } from '../../platform/db/procedure.ts';

/** `snapshots`: whether reading goes on while someone writes. */
export const databaseDescribe = procedure(
  'database_describe',
  {},
  { database: one({ version: text(300), snapshots: bool }) },
);
