import type { KeptTexts } from '../texts.ts';
import type { JsonObject } from '../util/json.ts';
import { sessionTextList, sessionTextRewrite } from './procedures.ts';

const formsIn = (session: JsonObject) => (session.held ?? []) as { owner: number; page: string }[];

const ticketIdIn = (page: string) => Number(/^\/tickets\/(\d+)/.exec(page)?.[1]);

export const unsentFormTexts: KeptTexts = {
  form: 'json',
  list: sessionTextList,
  rewrite: sessionTextRewrite,
  withoutPerson: (session, { personIds }) => ({
    ...session,
    held: formsIn(session).filter(({ owner }) => !personIds.includes(owner)),
  }),
  withoutSecret: (session, { ticketIds, redact }) => ({
    ...session,
    held: formsIn(session).map((form) =>
      ticketIds.includes(ticketIdIn(form.page)) ? redact(form) : form,
    ),
  }),
};
