import { bool, int, many, maybe, procedure, text, time } from '../db/procedure.ts';
import { userShape } from '../web/user.ts';

const token = { name: text(100), readOnly: bool };

export const tokenAdd = procedure('token_add', {
  personId: int,
  tokenHash: text(64),
  ...token,
  most: int,
  now: time,
});

export const tokenGet = procedure(
  'token_get',
  { tokenHash: text(64) },
  { owner: maybe({ ...userShape, readOnly: bool }) },
);

export const tokenList = procedure(
  'token_list',
  { personId: int },
  { tokens: many({ id: int, ...token, createdAt: time }) },
);

export const tokenRevoke = procedure('token_revoke', { personId: int, id: int });
