import type { KeptTexts } from '../../platform/texts.ts';
import { linkTextList, linkTextRewrite } from './procedures.ts';

export const linkTexts: KeptTexts = { form: 'plain', list: linkTextList, rewrite: linkTextRewrite };
