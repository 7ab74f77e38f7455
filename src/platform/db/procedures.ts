import { keptChange, keptPage, keptRange } from '../texts.ts';
import { int, longText, many, maybe, one, procedure, table, text } from './procedure.ts';

export const settingGet = procedure(
  'setting_get',
  { name: text(100) },
  { setting: maybe({ value: longText }) },
);

export const settingSet = procedure('setting_set', { name: text(100), value: longText });

export const stampGet = procedure('stamp_get', {}, { setup: one({ stamp: int }) });

export const stampSet = procedure('stamp_set', { topic: text(30), stamp: int });

export const stampList = procedure(
  'stamp_list',
  {},
  { topics: many({ topic: text(30), stamp: int }) },
);

export const textEcho = procedure(
  'text_echo',
  { texts: table('text_list', { position: int, content: longText }) },
  { texts: many({ content: longText }) },
);

export const settingTextList = procedure(
  'setting_text_list',
  { ...keptRange, name: text(100) },
  keptPage,
);

export const settingTextRewrite = procedure('setting_text_rewrite', keptChange);
