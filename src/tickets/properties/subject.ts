import { z } from 'zod';
import { phrase } from '../../platform/messages/message.ts';
import { subjectField } from '../core/text.ts';
import type { Property, Setter } from './property.ts';

const setter: Setter<string> = {
  name: 'subject',
  schema: subjectField,
  set: (subject) => () => ({ subject }),
};

export const subject: Property = {
  name: 'subject',
  form: setter,
  history: {
    differences: ({ subject: oldValue }, { subject: newValue }) =>
      oldValue === newValue ? [] : [{ oldValue, newValue }],
    line: phrase('{actor} changed the subject from {from} to <b>{to}</b>'),
  },
  api: { listed: { subject: z.string() }, patch: setter },
  csv: { Subject: (ticket) => ticket.subject },
};
