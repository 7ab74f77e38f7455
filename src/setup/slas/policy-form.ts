import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { choice, minutes, nameField } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { policies } from './policies.ts';

const picked = choice(t('Choose from the list')).transform((id) => id ?? null);
const policyForm = z
  .object({
    name: nameField,
    queueId: picked,
    priorityId: picked,
    calendarId: picked,
    reply: minutes(t('First reply'), 2000),
    resolve: minutes(t('Resolution'), 2000),
    warn: minutes(t('Warning'), 2000),
  })
  .refine(({ reply, resolve }) => reply + resolve > 0, {
    path: ['reply'],
    error: packed(t('Set at least one target')),
  });

export async function readPolicy(services: Services, typed: unknown, ownId: number | undefined) {
  const input = parse(policyForm, typed);
  const twin = (await policies.load(services)).find(
    ({ id, queueId, priorityId }) =>
      id !== ownId && queueId === input.queueId && priorityId === input.priorityId,
  );
  if (twin)
    throw new InvalidInput({
      priorityId: t('“{name}” already covers that queue and priority', { name: twin.name }),
    });
  return input;
}
