import {
  bool,
  ids,
  int,
  longText,
  many,
  maybe,
  optional,
  procedure,
  text,
  time,
} from '../../platform/db/procedure.ts';
import { textChange, textPage, ticketTextRange } from '../../platform/texts.ts';

const title = text(200);

export const outageList = procedure(
  'outage_list',
  {},
  { outages: many({ ticketId: int, title, fixed: bool }) },
);

export const outageListOfTicket = procedure(
  'outage_list_of_ticket',
  { ticketId: int },
  { outages: many({ ticketId: int, title, ended: bool, affected: int }) },
);

export const outagePersonList = procedure(
  'outage_person_list',
  {},
  { people: many({ ticketId: int, personId: int }) },
);

export const outageGet = procedure(
  'outage_get',
  { ticketId: int, personId: int },
  {
    outage: maybe({ title, ended: bool, affected: int, joined: bool }),
    updates: many({ id: int, body: longText, createdAt: time }),
  },
);

export const outageSet = procedure('outage_set', {
  ticketId: int,
  title,
  ended: bool,
  withdrawn: bool,
});

export const outageJoin = procedure('outage_join', { ticketId: int, personId: int });

export const outageAnnounce = procedure('outage_announce', {
  ticketId: int,
  eventId: optional(int),
  template: optional(text(30)),
  now: time,
});

export const outagePurge = procedure('outage_purge', { ticketIds: ids });

export const outageTextList = procedure('outage_text_list', ticketTextRange, textPage);

export const outageTextRewrite = procedure('outage_text_rewrite', textChange);
