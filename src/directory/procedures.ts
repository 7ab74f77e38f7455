import {
  bool,
  int,
  many,
  optional,
  procedure,
  table,
  text,
  time,
  word,
  type Row,
} from '../db/procedure.ts';
import { detailsShape, keysShape, type Source } from '../people/procedures.ts';
import type { Role } from '../web/user.ts';

const guid = text(32);

/** What a sync reads of a person, and may write. */
const synced = {
  guid: optional(guid),
  login: text(200),
  role: word<Role>(),
  active: bool,
  enabled: bool,
  ...detailsShape,
  managerGuid: optional(guid),
};

const known = { id: int, ...synced, source: word<Source>(), oidcSubject: optional(text(64)) };

export type Synced = Row<typeof synced>;
export type Known = Row<typeof known>;

export const directoryPeopleGet = procedure(
  'directory_people_get',
  {
    guid: optional(guid),
    login: optional(text(200)),
    emailKey: optional(text(600)),
    managerGuid: optional(guid),
  },
  { people: many(known) },
);

export const directoryApply = procedure('directory_apply', {
  people: table('directory_person_list', { id: optional(int), ...synced, ...keysShape }),
  members: table('directory_member_list', { guid, queueId: int }),
  now: time,
});
