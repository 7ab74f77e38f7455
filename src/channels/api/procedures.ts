import {
  bool,
  ids,
  int,
  longText,
  many,
  maybe,
  one,
  optional,
  procedure,
  slow,
  text,
  time,
} from '../../platform/db/procedure.ts';
import { keptChange, keptPage, keptRange } from '../../platform/texts.ts';
import { userShape } from '../../platform/web/user.ts';

const token = { name: text(100), readOnly: bool };

export const tokenAdd = procedure('token_add', {
  personId: int,
  tokenHash: text(64),
  ...token,
  max: int,
  now: time,
});

export const tokenGet = procedure(
  'token_get',
  { tokenHash: text(64) },
  { owner: maybe({ ...userShape, readOnly: bool, stamp: int }) },
);

export const tokenList = procedure(
  'token_list',
  { personId: int },
  { tokens: many({ id: int, ...token, createdAt: time }) },
);

export const tokenRevoke = procedure('token_revoke', { personId: int, id: int });

const keyHash = text(64);

export const callClaim = procedure(
  'call_claim',
  { keyHash, requestHash: text(64), expiresAt: time, personId: int },
  { call: one({ requestHash: text(64), answer: longText }) },
);

export const callAnswer = procedure('call_answer', { keyHash, answer: longText });

const page = { actorId: int, afterId: int, take: int };

export const ticketPageGet = slow(
  procedure(
    'ticket_page_get',
    {
      ...page,
      isOpen: optional(bool),
      changedSince: optional(time),
      externalId: optional(text(100)),
    },
    {
      tickets: many({
        id: int,
        externalId: optional(text(100)),
        subject: text(255),
        requesterId: int,
        assigneeId: optional(int),
        queueId: int,
        categoryId: int,
        priorityId: int,
        statusId: int,
        createdAt: time,
        changedAt: time,
      }),
    },
  ),
);

export const articlePageGet = procedure(
  'article_page_get',
  { ...page, now: time },
  {
    articles: many({
      id: int,
      title: text(200),
      category: text(60),
      staffOnly: bool,
      publishedAt: optional(time),
      updatedAt: time,
    }),
  },
);

export const productPageGet = procedure(
  'product_page_get',
  { afterId: int, take: int },
  {
    products: many({
      id: int,
      name: text(100),
      description: text(2000),
      kind: text(30),
      categoryId: int,
      price: int,
      needsApproval: bool,
    }),
  },
);

export const apiAnonymise = procedure('api_anonymise', { personIds: ids });

export const callTextList = procedure('call_text_list', keptRange, keptPage);

export const callTextRewrite = procedure('call_text_rewrite', keptChange);
