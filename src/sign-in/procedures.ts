import { bool, int, maybe, optional, procedure, text, time, word } from '../db/procedure.ts';
import { userShape } from '../web/user.ts';

export type Purpose = 'first-manager';

const link = { tokenHash: text(64), purpose: word<Purpose>() };

export const credentialGet = procedure(
  'credential_get',
  { login: text(200) },
  { person: maybe({ ...userShape, active: bool, passwordHash: optional(text(200)) }) },
);

export const linkAdd = procedure('link_add', { ...link, personId: optional(int), expiresAt: time });

export const linkGet = procedure(
  'link_get',
  { ...link, now: time },
  { link: maybe({ personId: optional(int) }) },
);

export const linkSpend = procedure('link_spend', { ...link, now: time });
