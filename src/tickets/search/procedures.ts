import {
  bool,
  int,
  longText,
  many,
  one,
  optional,
  procedure,
  table,
  text,
  time,
} from '../../platform/db/procedure.ts';
import { keptKey, keptPage, keptRange } from '../../platform/texts.ts';

export const searchReplace = procedure('search_replace', { documentId: int, terms: longText });

export const searchAll = procedure(
  'search_all',
  {
    actorId: int,
    words: table('word_list', { word: text(40), isPrefix: bool }),
    number: optional(int),
    isOpen: optional(bool),
    queueId: optional(int),
    categoryId: optional(int),
    assigneeId: optional(int),
    maxHits: int,
    now: time,
    skip: int,
    take: int,
  },
  {
    count: one({ total: int }),
    tickets: many({
      id: int,
      subject: text(255),
      contactName: text(201),
      statusId: int,
      createdAt: time,
    }),
    messages: many({ ticketId: int, internal: bool, body: longText }),
    posts: many({ id: int, blogId: optional(int), title: text(200), body: longText }),
  },
);

export const missedSearchAdd = procedure('missed_search_add', {
  words: text(100),
  now: time,
  forgetBefore: time,
});

export const missedSearchTextList = procedure('missed_search_text_list', keptRange, keptPage);

export const missedSearchTextRewrite = procedure('missed_search_text_rewrite', keptKey);
