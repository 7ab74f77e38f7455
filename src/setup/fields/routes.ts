import type { Request, Router } from 'express';
import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { checkbox, idParam, nameField, paragraphs, required } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS, type SignedIn } from '../../platform/web/user.ts';
import { loadLists, type Lists } from '../lists/lists.ts';
import { queueForm, saveQueue } from '../queues/queues.ts';
import { loadFields } from './fields.ts';
import { fieldSave, KINDS, type Field } from './procedures.ts';

const MAX_FIELDS = 500;

const choiceLines = paragraphs('list', 20_000)
  .transform((text) =>
    [...new Map(text.split('\n').map((one) => [caseless(one), one.trim()])).values()].filter(
      Boolean,
    ),
  )
  .refine(
    (lines) => lines.every((one) => one.length <= 100),
    'Each line must be 100 characters or fewer',
  )
  .transform((lines) => lines.join('\n'));

const fieldForm = z.object({
  name: nameField,
  kind: z.enum(Object.keys(KINDS) as Field['kind'][], 'Choose a kind').default('text'),
  choices: choiceLines,
  required: checkbox,
  visible: checkbox,
  active: checkbox,
});

const applicationForm = queueForm.extend({
  features: required(choiceLines, 'List at least one feature'),
});

/** Where a field can be asked. */
function placesIn(lists: Lists) {
  const place = (
    id: string,
    name: string,
    group: string,
    queueId: number | null,
    categoryId: number | null,
  ) => ({ id, name, group, queueId, categoryId });
  return [
    ...lists.queues.map(({ id, name }) => place(`q${id}`, name, 'Queue', id, null)),
    ...lists
      .all('category')
      .map(({ id, name }) =>
        place(`c${id}`, `${name} (${lists.queueOf(id).name})`, 'Category', null, id),
      ),
    place('bugs', 'Every application', 'Bug reports', null, null),
  ];
}

export function saveField(
  services: Services,
  by: SignedIn | undefined,
  field: Omit<Field, 'id'> & { id?: number },
) {
  const summary = `${field.id ? 'Changed' : 'Added'} the field “${field.name}”`;
  const saving = audited(services, { by, summary }, (tx) =>
    tx.call(fieldSave, { ...field, nameKey: caseless(field.name), most: MAX_FIELDS }),
  );
  return mapRefusals(
    {
      'name-taken': { name: `There is already a field called “${field.name}” there` },
      'too-many': { name: `A desk has at most ${MAX_FIELDS} fields` },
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
      name: 'Feature',
      kind: 'choice',
      choices: input.features,
      ...flags,
    });
    return queueId;
  });
}

export function fieldRoutes(router: Router, services: Services): void {
  async function editing(req: Request) {
    const [lists, fields] = [await loadLists(services), await loadFields(services)];
    const field = req.params.id ? found(fields.find(({ id }) => id === idParam(req))) : undefined;
    const places = placesIn(lists);
    const placeOf = (one: Field) =>
      places.find(
        ({ queueId, categoryId }) => queueId === one.queueId && categoryId === one.categoryId,
      );
    return { lists, fields, field, places, placeOf, kinds: KINDS };
  }
  const showing =
    (view: `setup/fields/${'index' | 'edit' | 'application'}`): Handler =>
    async (req, res) =>
      res.page(view, await editing(req));

  const save = submit(showing('setup/fields/edit'), async (req, res) => {
    const { field, places } = await editing(req);
    const input = parse(fieldForm, req.body);
    const place = field ?? places.find(({ id }) => id === posted(req, 'place'));
    if (!place) throw new InvalidInput({ place: 'Choose where it is asked' });
    const kind = field?.kind ?? input.kind;
    if (kind === 'choice' && !input.choices)
      throw new InvalidInput({ choices: 'List at least one choice' });
    await saveField(services, actor(req), {
      ...input,
      kind,
      id: field?.id,
      queueId: place.queueId,
      categoryId: place.categoryId,
    });
    res.go('/admin/fields', `Saved “${input.name}”.`);
  });

  const saveApplication = submit(showing('setup/fields/application'), async (req, res) => {
    const input = parse(applicationForm, req.body);
    await addApplication(services, actor(req), input);
    res.go(
      '/admin/queues',
      `${input.name} now takes bug reports. Its lists are under Custom fields.`,
    );
  });

  const managers = allow(MANAGERS);
  router
    .get('/admin/fields', managers, showing('setup/fields/index'))
    .get('/admin/fields/new', managers, showing('setup/fields/edit'))
    .post('/admin/fields', managers, save)
    .get('/admin/fields/:id', managers, showing('setup/fields/edit'))
    .post('/admin/fields/:id', managers, save)
    .get('/admin/applications', managers, showing('setup/fields/application'))
    .post('/admin/applications', managers, saveApplication);
}
