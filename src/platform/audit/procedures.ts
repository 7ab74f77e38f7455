import { int, longText, many, one, optional, procedure, text, time } from '../db/procedure.ts';

const entry = { summary: text(400), detail: longText };

export const auditAdd = procedure('audit_add', { actorId: optional(int), ...entry, now: time });

export const auditList = procedure(
  'audit_list',
  { skip: int, take: int },
  {
    entries: many({ actorName: optional(text(201)), ...entry, createdAt: time }),
    count: one({ total: int }),
  },
);
