import { entryShape } from '../../platform/audit/procedures.ts';
import {
  bool,
  ids,
  int,
  longText,
  many,
  maybe,
  optional,
  procedure,
  slow,
  text,
  time,
  type Row,
} from '../../platform/db/procedure.ts';
import { fileShape } from '../../platform/files/procedures.ts';

export const personDataGet = slow(
  procedure(
    'person_data_get',
    { id: int },
    {
      tickets: many({
        id: int,
        subject: text(255),
        contactName: text(201),
        contactPhone: text(50),
        contactEmail: optional(text(254)),
        rating: optional(int),
        createdAt: time,
      }),
      messages: many({
        ticketId: int,
        author: text(201),
        body: longText,
        html: optional(longText),
        quoted: optional(longText),
        createdAt: time,
      }),
      answers: many({ ticketId: int, field: text(100), value: longText }),
      comments: many({ postId: int, body: longText, createdAt: time }),
      approvals: many({ ticketId: int, state: text(30), comment: text(2000) }),
      files: many({ id: int, name: text(255), storedAs: text(32), scan: fileShape.scan }),
    },
  ),
);

const address = text(254);
const personIds = ids;
const alias = text(100);

export const personIdentityGet = procedure(
  'person_identity_get',
  { id: int },
  {
    people: many({
      id: int,
      name: text(201),
      login: text(200),
      email: address,
      phone: text(50),
      upn: optional(longText),
      oidcName: optional(longText),
    }),
    addresses: many({ address }),
    contacts: many({ address }),
    phones: many({ phone: text(50) }),
  },
);

const namedPerson = { id: int, name: text(201), login: text(200), email: address, phone: text(50) };
export type NamedPerson = Row<typeof namedPerson>;

export const personNameList = procedure(
  'person_name_list',
  { afterId: int },
  { people: many(namedPerson) },
);

export const personAuditList = procedure(
  'person_audit_list',
  { login: text(200), quotedLogin: text(1202), beforeId: int },
  { entries: many({ id: int, ...entryShape }) },
);

export const personAuditBlank = procedure('person_audit_blank', {
  id: int,
  kind: text(30),
  data: longText,
});

export const personTicketList = procedure(
  'person_ticket_list',
  { personIds },
  { own: many({ id: int }), involved: many({ id: int }), posts: many({ id: int, isCopy: bool }) },
);

export const personAnonymise = procedure('person_anonymise', { personIds, postIds: ids, alias });

export const mailFileReplace = procedure('mail_file_replace', {
  was: text(32),
  storedAs: text(32),
  size: int,
});

export const erasedFileTake = procedure(
  'erased_file_take',
  { removedIds: ids },
  { files: many({ id: int, storedAs: text(32) }) },
);

export const ticketLock = procedure(
  'ticket_lock',
  { ticketId: int },
  { ticket: maybe({ id: int }) },
);

const familyMember = { id: int, requesterId: int, createdAt: time };
export type FamilyMember = Row<typeof familyMember>;

export const ticketFamilyGet = procedure(
  'ticket_family_get',
  { actorId: int, ticketId: int },
  { family: many(familyMember), derived: many({ id: int }) },
);

const originEvent = {
  id: int,
  kind: text(30),
  actorId: int,
  originId: optional(int),
  mergedFromId: optional(int),
  parentId: optional(int),
  body: optional(longText),
  newValue: optional(text(400)),
  data: optional(longText),
  createdAt: time,
};
export type OriginEvent = Row<typeof originEvent>;

export const eventOriginList = procedure(
  'event_origin_list',
  { ticketId: int },
  { events: many(originEvent) },
);

export const ticketErase = procedure('ticket_erase', {
  ticketId: int,
  ownIds: ids,
  eventIds: ids,
  shared: bool,
  alias,
  removed: text(100),
  removedValue: text(100),
});

export const ticketListExpired = procedure(
  'ticket_list_expired',
  { before: time },
  { tickets: many({ id: int }) },
);

export const ticketPurge = procedure('ticket_purge', { ticketIds: ids, before: time });
