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
} from '../../platform/db/procedure.ts';
import type { Role } from '../../platform/web/user.ts';
import { detailsShape, keysShape, type Origin, type Source } from '../profiles/procedures.ts';

const guid = text(32);

/** What a sync reads of a person, and may write. */
const synced = {
  guid: optional(guid),
  login: text(200),
  upn: optional(text(254)),
  role: word<Role>(),
  active: bool,
  enabled: bool,
  ...detailsShape,
  managerGuid: optional(guid),
};

const known = {
  id: int,
  ...synced,
  lineManagerId: optional(int),
  source: word<Source>(),
  outside: bool,
  windowsDomain: optional(text(255)),
  oidcSubject: optional(text(64)),
  oidcName: optional(text(254)),
  mergedIntoId: optional(int),
};

const further = { personId: int, address: text(254), origin: word<Origin>() };

export type Synced = Row<typeof synced>;
export type Known = Row<typeof known>;
export type Further = Row<typeof further>;

export const directoryPeopleGet = procedure(
  'directory_people_get',
  {
    guid: optional(guid),
    login: optional(text(200)),
    upn: optional(text(254)),
    managerGuid: optional(guid),
    addressKeys: table('key_range_list', { low: text(600), high: text(600) }),
  },
  { people: many(known), further: many(further) },
);

export const directoryApply = procedure('directory_apply', {
  people: table('directory_person_list', { id: optional(int), ...synced, ...keysShape }),
  members: table('directory_member_list', { guid, queueId: int }),
  addresses: table('directory_address_list', {
    guid,
    address: text(254),
    addressKey: text(600),
    origin: word<Origin>(),
  }),
  now: time,
});
