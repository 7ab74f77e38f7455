import { ids, int, many, procedure, time } from '../db/procedure.ts';

export const ruleListIdle = procedure(
  'rule_list_idle',
  { ruleId: int, statusIds: ids, before: time },
  { tickets: many({ id: int }) },
);

export const ruleVisitSet = procedure('rule_visit_set', {
  ruleId: int,
  ticketId: int,
  activeAt: time,
});
