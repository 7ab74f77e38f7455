import type { Texts } from '../../platform/texts.ts';
import { ticketTextList, ticketTextRewrite } from './procedures.ts';

/** A kind of event calls a value by one of these only if it is a person's name. */
const PERSON_VALUES = /^(names?|former|other)$/;

export const ticketTexts: Texts = {
  places: {
    subject: { max: 255 },
    'contact-name': { max: 201, names: true },
    'contact-phone': { form: 'whole' },
    'contact-email': { form: 'whole' },
    body: {},
    html: { form: 'html' },
    quoted: { repeats: true },
    'quoted-answers': { repeats: true },
    via: { max: 120, names: true },
    'via-data': { form: 'json' },
    'event-data': { form: 'json', names: PERSON_VALUES },
    'old-value': { max: 400, names: true },
    'new-value': { max: 400, names: true },
    field: {},
    tag: { form: 'whole' },
  },
  list: ticketTextList,
  rewrite: ticketTextRewrite,
};
