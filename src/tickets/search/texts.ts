import type { KeptTexts } from '../../platform/texts.ts';
import { missedSearchTextList, missedSearchTextRewrite } from './procedures.ts';

export const missedSearchTexts: KeptTexts = {
  form: 'plain',
  holdsSecrets: true,
  list: missedSearchTextList,
  rewrite: missedSearchTextRewrite,
};
