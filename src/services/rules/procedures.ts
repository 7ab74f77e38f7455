import {
  ids,
  int,
  longText,
  many,
  optional,
  procedure,
  text,
  time,
} from '../../platform/db/procedure.ts';

export const ruleListIdle = procedure(
  'rule_list_idle',
  {
    ruleId: int,
    statusIds: ids,
    before: time,
    /** The kinds of history, separated by spaces, that start the idle time again. */
    restarts: text(200),
    afterId: int,
  },
  { tickets: many({ id: int, version: int }) },
);

export const ruleVisitSet = procedure('rule_visit_set', {
  ruleId: int,
  ticketId: int,
  activeAt: time,
  unmetVersion: optional(int),
});

export const ruleVisitReset = procedure('rule_visit_reset', {});

export const ruleRunAdd = procedure('rule_run_add', {
  ticketId: int,
  personId: int,
  data: longText,
  now: time,
});

export const ruleRunDrop = procedure('rule_run_drop', { ticketId: int });

export const ruleVisitPurge = procedure('rule_visit_purge', { ticketIds: ids });
