import type { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import { t } from '../../platform/messages/message.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { saveQueue } from '../queues/queues.ts';
import type { applicationForm } from './forms.ts';
import { customFieldKinds } from './kinds.ts';
import { fieldSave, type Field } from './procedures.ts';

const MAX_FIELDS = 500;

export function saveField(
  services: Services,
  by: SignedIn | undefined,
  field: Omit<Field, 'id'> & { id?: number },
) {
  const { name } = field;
  const summary = customFieldKinds(field.id ? 'custom-field-changed' : 'custom-field-added', {
    name,
  });
  const saving = audited(services, { by, summary }, (tx) =>
    tx.call(fieldSave, { ...field, nameKey: caseless(name), max: MAX_FIELDS }),
  );
  return mapRefusals(
    {
      'name-taken': { name: t('There is already a field called “{name}” there', { name }) },
      'too-many': { name: t('A desk has at most {max} fields', { max: MAX_FIELDS }) },
    },
    saving,
  );
}

/** An application is a queue that asks for a feature, and for the fields of every bug report. */
export function addApplication(
  services: Services,
  by: SignedIn | undefined,
  input: z.output<typeof applicationForm>,
) {
  return atomically(services, async (inside) => {
    const queueId = await saveQueue(inside, by, { ...input, active: true, isApplication: true });
    const flags = { required: true, visible: true, active: true };
    await saveField(inside, by, {
      queueId,
      categoryId: null,
      name: services.languages.standard.text(t('Feature')),
      kind: 'choice',
      choices: input.features,
      ...flags,
    });
    return queueId;
  });
}
