import {
  bool,
  ids,
  int,
  longText,
  many,
  one,
  optional,
  procedure,
  text,
  type Row,
} from '../../platform/db/procedure.ts';
import { textChange, textPage, textRange } from '../../platform/texts.ts';

const reply = {
  ownerId: int,
  name: text(100),
  body: longText,
  html: optional(longText),
  statusId: optional(int),
  priorityId: optional(int),
  tags: text(500),
  /** Whether it assigns the ticket to whoever uses it. */
  claims: bool,
  shared: bool,
};

export type CannedReply = Row<typeof reply> & { id: number };

export const cannedList = procedure('canned_list', {}, { replies: many({ id: int, ...reply }) });

export const cannedSave = procedure(
  'canned_save',
  { id: optional(int), ...reply },
  { reply: one({ id: int }) },
);

export const cannedDelete = procedure('canned_delete', { id: int });

export const cannedAnonymise = procedure('canned_anonymise', { personIds: ids });

export const cannedTextList = procedure('canned_text_list', textRange, textPage);

export const cannedTextRewrite = procedure('canned_text_rewrite', textChange);
