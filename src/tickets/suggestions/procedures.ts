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
  time,
} from '../../platform/db/procedure.ts';

export const historyExtentGet = procedure(
  'history_extent_get',
  { window: int },
  { extent: one({ lastId: int, beforeId: int }) },
);

export const historyRead = procedure(
  'history_read',
  { afterId: int, take: int },
  { tickets: many({ id: int, categoryId: int, subject: text(255), description: longText }) },
);

export const articleTextsGet = procedure(
  'article_texts_get',
  {},
  { articles: many({ id: int, title: text(200), plain: longText }) },
);

export const suggestionGet = procedure(
  'suggestion_get',
  { actorId: int, ticketIds: ids, postIds: ids, now: time },
  {
    tickets: many({
      id: int,
      externalId: optional(text(100)),
      subject: text(255),
      statusId: int,
      solution: optional(longText),
    }),
    articles: many({ id: int, title: text(200), staffOnly: bool }),
  },
);
