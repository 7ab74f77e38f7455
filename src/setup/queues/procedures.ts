import { bool, ids, int, one, optional, procedure, text } from '../../platform/db/procedure.ts';

export const queueSave = procedure(
  'queue_save',
  {
    id: optional(int),
    name: text(100),
    nameKey: text(300),
    description: text(500),
    active: bool,
    isApplication: bool,
    memberIds: ids,
    max: int,
  },
  { queue: one({ id: int }) },
);
