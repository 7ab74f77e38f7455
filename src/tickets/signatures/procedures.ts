import {
  ids,
  int,
  longText,
  many,
  maybe,
  optional,
  procedure,
} from '../../platform/db/procedure.ts';
import { textChange, textPage, textRange } from '../../platform/texts.ts';

export const signatureList = procedure('signature_list', {}, { owners: many({ ownerId: int }) });

export const signatureGet = procedure(
  'signature_get',
  { ownerId: int },
  { signature: maybe({ body: longText, html: optional(longText) }), pictures: many({ id: int }) },
);

export const signatureSet = procedure(
  'signature_set',
  { ownerId: int, body: optional(longText), html: optional(longText), keptIds: ids },
  { signature: maybe({ id: int }) },
);

export const signatureAnonymise = procedure('signature_anonymise', { personIds: ids });

export const signatureTextList = procedure('signature_text_list', textRange, textPage);

export const signatureTextRewrite = procedure('signature_text_rewrite', textChange);
