import { WORDED, type AnonymisedPerson, type KeptTexts } from '../../platform/texts.ts';
import { mapStrings, type Json, type JsonObject } from '../../platform/util/json.ts';
import { callTextList, callTextRewrite } from './procedures.ts';

const DETAILS = /^(login|name|firstName|lastName|email|phone|department|title)$/;

const isAmong = (ids: number[], id: Json | undefined) => typeof id === 'number' && ids.includes(id);

/** Others' keys stay, so that their retries still do nothing. */
function withoutPerson(answer: JsonObject, person: AnonymisedPerson): Json {
  const { personIds, ticketIds, postIds, removed } = person;
  const blanked = (value: Json, keys: RegExp) =>
    mapStrings(value, (text, key) => (text && keys.test(key) ? removed : text));

  if ('login' in answer) return isAmong(personIds, answer.id) ? blanked(answer, DETAILS) : answer;
  if ('holderLogin' in answer && isAmong(personIds, answer.holderId))
    return blanked(answer, /^holderLogin$/);
  if (isAmong(personIds, answer.requesterId))
    return blanked(blanked(answer, WORDED), /^requesterLogin$/);
  const isTheirs =
    isAmong(ticketIds, 'subject' in answer ? answer.id : answer.ticketId) ||
    ('staffOnly' in answer && isAmong(postIds, answer.id));
  return isTheirs ? blanked(answer, WORDED) : answer;
}

/** The answers that are kept under an `Idempotency-Key`. */
export const answerTexts: KeptTexts = {
  form: 'json',
  list: callTextList,
  rewrite: callTextRewrite,
  withoutPerson,
  withoutSecret: (answer, { redact }) => redact(answer),
};
