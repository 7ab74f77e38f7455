import {
  bool,
  int,
  many,
  maybe,
  one,
  optional,
  procedure,
  text,
  time,
  word,
  type Row,
} from '../../platform/db/procedure.ts';
import { keptKey, keptPage, keptRange } from '../../platform/texts.ts';
import { userShape } from '../../platform/web/user.ts';
import type { Source } from '../profiles/procedures.ts';

export type Purpose = 'first-manager' | 'password' | 'sign-up' | 'email';

const link = { tokenHash: text(64), purpose: word<Purpose>() };

export const credentialGet = procedure(
  'credential_get',
  { login: text(200) },
  {
    person: maybe({
      ...userShape,
      active: bool,
      source: word<Source>(),
      passwordHash: optional(text(200)),
      totpSecret: optional(text(64)),
    }),
  },
);

export const linkAdd = procedure('link_add', {
  ...link,
  personId: optional(int),
  email: text(254),
  expiresAt: time,
});

export const linkGet = procedure(
  'link_get',
  { ...link, now: time },
  { link: maybe({ personId: optional(int), email: text(254) }) },
);

export const linkSpend = procedure('link_spend', { ...link, now: time });

export const identityBind = procedure('identity_bind', {
  id: int,
  windowsDomain: optional(text(255)),
  oidcSubject: optional(text(64)),
  oidcName: optional(text(254)),
});

const kind = word<'openid' | 'windows'>();

/** `id` and `login` are those of the row that is bound, which may have been merged into the person. */
const binding = {
  id: int,
  kind,
  login: text(200),
  oidcName: optional(text(254)),
  guid: optional(text(32)),
  personId: int,
  personName: text(201),
  email: text(254),
};

export type Binding = Row<typeof binding>;

export const bindingList = procedure(
  'binding_list',
  { personId: optional(int) },
  { bindings: many(binding) },
);

export const identityUnbind = procedure('identity_unbind', { id: int, kind, login: text(200) });

export const secondStepSpend = procedure(
  'second_step_spend',
  { id: int, step: optional(int), codeHash: text(64) },
  { code: one({ spent: bool }) },
);

export const linkTextList = procedure('link_text_list', keptRange, keptPage);

export const linkTextRewrite = procedure('link_text_rewrite', keptKey);
