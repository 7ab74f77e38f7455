import type { KeptTexts } from '../texts.ts';
import { settingTextList, settingTextRewrite } from './procedures.ts';

/** For a `storedValue` or `storedList` that may name people. */
export const settingTexts = ({ name }: { name: string }) =>
  ({ form: 'json', name, list: settingTextList, rewrite: settingTextRewrite }) satisfies KeptTexts;
