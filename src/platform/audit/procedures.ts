import { int, longText, many, one, optional, procedure, text, time } from '../db/procedure.ts';
import { textChange, textPage, textRange } from '../texts.ts';

export const auditAdd = procedure('audit_add', {
  actorId: optional(int),
  kind: text(30),
  data: longText,
  now: time,
});

/** An entry without a kind was written as text, in its `summary` and `detail`. */
export const entryShape = {
  kind: optional(text(30)),
  data: optional(longText),
  summary: text(400),
  detail: longText,
};

export const auditList = procedure(
  'audit_list',
  { skip: int, take: int },
  {
    entries: many({ actorName: optional(text(201)), ...entryShape, createdAt: time }),
    count: one({ total: int }),
  },
);

export const auditTextList = procedure('audit_text_list', textRange, textPage);

export const auditTextRewrite = procedure('audit_text_rewrite', textChange);
