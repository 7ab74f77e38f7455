import {
  bool,
  ids,
  int,
  longText,
  many,
  maybe,
  one,
  optional,
  procedure,
  text,
  time,
  word,
  type Row,
} from '../../platform/db/procedure.ts';
import { userShape, type Role } from '../../platform/web/user.ts';

const role = word<Role>();

/**
 * Who vouches for a person: a password kept here, Windows or OpenID Connect, or Active Directory,
 * which also owns their details. A contact is known only from mail or an import, and nobody has yet.
 */
export type Source = 'local' | 'external' | 'directory' | 'contact';
const source = word<Source>();

export const detailsShape = {
  firstName: text(100),
  lastName: text(100),
  email: text(254),
  phone: text(50),
  locationId: optional(int),
  department: text(100),
  title: text(100),
};

export const keysShape = { name: text(201), searchKey: text(700), emailKey: text(600) };

const stored = { login: text(200), ...detailsShape, lineManagerId: optional(int), ...keysShape };

const address = { street: text(200), postcode: text(20), city: text(100), country: text(100) };

const person = {
  ...userShape,
  active: bool,
  source,
  ...detailsShape,
  lineManagerId: optional(int),
  lineManagerName: optional(text(201)),
  lineManagerLogin: optional(text(200)),
  ...address,
  muted: text(500),
  hasPassword: bool,
  hasTotp: bool,
  windowsDomain: optional(text(255)),
  oidcSubject: optional(text(64)),
  mergedIntoId: optional(int),
  /** A contact who is known only by an address. Employees can't look them up. */
  outside: bool,
  oidcName: optional(text(254)),
  directoryEnabled: bool,
};

export type Person = Row<typeof person>;

export const personAdd = procedure(
  'person_add',
  {
    ...stored,
    role,
    source,
    passwordHash: optional(text(200)),
    queueIds: ids,
    outside: optional(bool),
    now: time,
  },
  { person: one({ id: int }) },
);

export const personUpdate = procedure('person_update', { id: int, ...stored });

export const personSourceSet = procedure('person_source_set', { id: int, source });

export const personOutsideSet = procedure('person_outside_set', { id: int, outside: bool });

export const personPreferencesSet = procedure('person_preferences_set', {
  id: int,
  ...address,
  timeZone: userShape.timeZone,
  muted: text(500),
});

export const personTotpSet = procedure('person_totp_set', {
  id: int,
  secret: optional(text(64)),
  step: int,
  codeHashes: longText,
});

export const personAccessSet = procedure('person_access_set', {
  id: int,
  role,
  active: bool,
  queueIds: ids,
});

export const personPasswordSet = procedure('person_password_set', {
  id: int,
  passwordHash: text(200),
});

export const personGet = procedure(
  'person_get',
  {
    id: optional(int),
    login: optional(text(200)),
    oidcSubject: optional(text(64)),
    upn: optional(text(254)),
  },
  { person: maybe(person) },
);

const searchWord = optional(text(200));
/** What `searchWords` fills. */
export const searchShape = { word1: searchWord, word2: searchWord, word3: searchWord };

export const personList = procedure(
  'person_list',
  {
    ...searchShape,
    role: optional(role),
    active: optional(bool),
    outside: optional(bool),
    department: optional(text(100)),
    locationId: optional(int),
    skip: int,
    take: int,
  },
  {
    people: many({
      id: int,
      login: text(200),
      name: text(201),
      role,
      active: bool,
      email: text(254),
      phone: text(50),
      department: text(100),
      title: text(100),
      locationId: optional(int),
      outside: bool,
    }),
    count: one({ total: int }),
  },
);

export const departmentList = procedure(
  'department_list',
  {},
  { departments: many({ name: text(100) }) },
);

export const personAwaySet = procedure('person_away_set', { id: int, awayUntil: optional(time) });

export const personPageGet = procedure(
  'person_page_get',
  { afterId: int, listedOnly: bool, take: int },
  {
    people: many({
      id: int,
      login: text(200),
      name: text(201),
      role,
      active: bool,
      ...detailsShape,
      lineManagerId: optional(int),
      lineManagerLogin: optional(text(200)),
      outside: bool,
    }),
  },
);

/** Where a further address came from. The directory's are kept in step with it. */
export type Origin = 'directory' | 'manager' | 'merge';

export const addressOwnerGet = procedure(
  'address_owner_get',
  { addressKey: text(600), mailbox: optional(text(600)), domain: optional(text(600)) },
  { owner: maybe({ id: int }) },
);

export const addressList = procedure(
  'address_list',
  { personId: int },
  { addresses: many({ address: text(254), origin: word<Origin | 'main'>() }) },
);

export const addressAdd = procedure('address_add', {
  personId: int,
  address: text(254),
  addressKey: text(600),
  origin: word<Origin>(),
});

export const addressRemove = procedure('address_remove', { personId: int, addressKey: text(600) });

export const personMerge = procedure('person_merge', {
  id: int,
  intoId: int,
  login: text(200),
  contactEmail: optional(text(254)),
});

export const personCountGet = procedure(
  'person_count_get',
  { id: int },
  {
    counts: one({
      requested: int,
      assigned: int,
      followed: int,
      messages: int,
      files: int,
      orders: int,
      approvals: int,
      assets: int,
      posts: int,
      views: int,
      canned: int,
      reports: int,
      tokens: int,
    }),
  },
);
