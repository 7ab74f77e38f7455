import {
  bool,
  int,
  longText,
  maybe,
  one,
  optional,
  procedure,
  text,
  time,
} from '../db/procedure.ts';
import { keptChange, keptPage, keptRange } from '../texts.ts';
import { userShape } from './user.ts';

const hash = text(64);

export const healthCheck = procedure('health_check', {}, { health: one({ ok: int }) });

/** Stores `value` unless the setting exists, and returns what is stored. */
export const settingEnsure = procedure(
  'setting_ensure',
  { name: text(100), value: longText },
  { setting: one({ value: longText }) },
);

export const sessionGet = procedure(
  'session_get',
  { idHash: hash, now: time },
  {
    session: maybe({ data: longText, expiresAt: time }),
    user: maybe({ ...userShape, chosenQueueId: optional(int), stamp: int }),
  },
);

export const sessionSave = procedure('session_save', {
  idHash: hash,
  personId: optional(int),
  data: longText,
  expiresAt: time,
});

export const sessionExtend = procedure('session_extend', { idHash: hash, expiresAt: time });

export const sessionDelete = procedure('session_delete', { idHash: hash });

/** Counts one more hit in the key's current window, which starts with its first hit. */
export const rateCount = procedure(
  'rate_count',
  { keyHash: hash, now: time, endsAt: time },
  { rate: one({ hits: int, endsAt: time }) },
);

/** Takes back `hits` hits, or all of them. */
export const rateForgive = procedure('rate_forgive', { keyHash: hash, hits: optional(int) });

export const expiredSweep = procedure('expired_sweep', { now: time });

export const sectionsGet = procedure(
  'sections_get',
  {},
  { filled: one({ albums: bool, articles: bool, blogs: bool, shop: bool, assets: bool }) },
);

export const sessionTextList = procedure('session_text_list', keptRange, keptPage);

export const sessionTextRewrite = procedure('session_text_rewrite', keptChange);
