import {
  bool,
  ids,
  int,
  many,
  optional,
  procedure,
  table,
  text,
  time,
  word,
  type Args,
  type Row,
} from '../../platform/db/procedure.ts';
import { t } from '../../platform/messages/message.ts';
import { textChange, textPage, textRange } from '../../platform/texts.ts';

export const SORTS = {
  updated: t('Latest activity'),
  quiet: t('Longest quiet'),
  newest: t('Newest first'),
  oldest: t('Oldest first'),
  priority: t('Most pressing'),
  due: t('Due first'),
} as const;

export type Sort = keyof typeof SORTS;

export const filterShape = {
  stage: optional(int),
  assigneeId: optional(int),
  queueId: optional(int),
  categoryId: optional(int),
  priorityId: optional(int),
  statusId: optional(int),
  locationId: optional(int),
  followerId: optional(int),
  tag: optional(text(40)),
  fieldId: optional(int),
  fieldKey: optional(text(200)),
  otherFieldId: optional(int),
  otherFieldKey: optional(text(200)),
  filedFrom: optional(time),
  filedBefore: optional(time),
  resolvedFrom: optional(time),
  resolvedBefore: optional(time),
  dueBefore: optional(time),
  flag: optional(text(30)),
};

export type Filter = Args<typeof filterShape>;

export const ticketList = procedure(
  'ticket_list',
  {
    actorId: int,
    filters: table('filter_list', { position: int, ...filterShape }),
    sort: word<Sort>(),
    afterId: int,
    skip: int,
    take: int,
  },
  {
    tickets: many({
      id: int,
      subject: text(255),
      contactName: text(201),
      assigneeName: optional(text(201)),
      categoryId: int,
      priorityId: int,
      statusId: int,
      updatedAt: time,
      dueAt: optional(time),
      unread: bool,
    }),
    counts: many({ position: int, total: int }),
    tally: many({ stage: int, queueId: int, assigneeId: int, total: int }),
  },
);

const view = { ownerId: int, name: text(60), query: text(2000), shared: bool };

export type SavedView = Row<typeof view> & { id: number };

export const viewList = procedure('view_list', {}, { views: many({ id: int, ...view }) });

export const viewAdd = procedure('view_add', view);

export const viewQuerySet = procedure('view_query_set', { id: int, query: view.query });

export const viewDelete = procedure('view_delete', { id: int });

export const queueChoose = procedure('queue_choose', { personId: int, queueId: optional(int) });

export const viewAnonymise = procedure('view_anonymise', { personIds: ids });

export const viewTextList = procedure('view_text_list', textRange, textPage);

export const viewTextRewrite = procedure('view_text_rewrite', textChange);
