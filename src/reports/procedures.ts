import {
  bool,
  ids,
  int,
  many,
  optional,
  procedure,
  slow,
  table,
  text,
  time,
  word,
  type Outcome,
} from '../platform/db/procedure.ts';

export type Grouping = 'queue' | 'category' | 'technician' | 'location' | 'priority' | 'status';

const spans = table('span_list', { startsAt: time, endsAt: time });
const group = { itemId: optional(int), answer: optional(text(200)) };
const timed = { ...group, minutes: optional(int), met: optional(bool), total: int };

export const reportGet = slow(
  procedure(
    'report_get',
    {
      actorId: int,
      queueIds: ids,
      from: time,
      before: time,
      by: word<Grouping | 'field'>(),
      fieldId: optional(int),
      spans,
      ages: spans,
    },
    {
      filed: many(timed),
      resolved: many({ ...timed, reopened: int, rated: int, stars: int }),
      spent: many({ ...group, minutes: int }),
      periods: many({ filed: int, resolved: int }),
      backlog: many({ total: int }),
      people: many({ id: int, name: text(201) }),
    },
  ),
);

export type Counts = Pick<Outcome<typeof reportGet.results>, 'filed' | 'resolved' | 'spent'>;
