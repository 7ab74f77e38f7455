import {
  bool,
  ids,
  int,
  many,
  maybe,
  one,
  optional,
  procedure,
  text,
  time,
  word,
  type Row,
} from '../db/procedure.ts';
import { userShape, type Role } from '../web/user.ts';

const role = word<Role>();

const details = {
  firstName: text(100),
  lastName: text(100),
  email: text(254),
  phone: text(50),
  locationId: optional(int),
};

const stored = {
  login: text(200),
  ...details,
  name: text(201),
  searchKey: text(700),
  emailKey: text(600),
};

const person = { ...userShape, active: bool, ...details };

export type Person = Row<typeof person>;

export const personAdd = procedure(
  'person_add',
  { ...stored, role, passwordHash: optional(text(200)), queueIds: ids, now: time },
  { person: one({ id: int }) },
);

export const personUpdate = procedure('person_update', { id: int, ...stored });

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
  { id: optional(int), login: optional(text(200)) },
  { person: maybe(person) },
);

const searchWord = optional(text(200));

export const personList = procedure(
  'person_list',
  {
    word1: searchWord,
    word2: searchWord,
    word3: searchWord,
    role: optional(role),
    active: optional(bool),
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
      total: int,
    }),
  },
);
