import type { Request, Router } from 'express';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../lists/lists.ts';
import { saveField } from './editing.ts';
import { loadFields } from './fields.ts';
import { readField } from './forms.ts';
import { placesIn } from './places.ts';
import { KINDS, type Field } from './procedures.ts';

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

  const index: Handler = async (req, res) => res.page('setup/fields/index', await editing(req));
  const show: Handler = async (req, res) => res.page('setup/fields/edit', await editing(req));

  const save = submit(show, async (req, res) => {
    const { field, lists } = await editing(req);
    const input = readField(typedIn(req), lists, field);
    await saveField(services, actor(req), input);
    res.go('/admin/fields', t('Saved “{name}”.', { name: input.name }));
  });

  const managers = allow(MANAGERS);
  router
    .get('/admin/fields', managers, index)
    .get('/admin/fields/new', managers, show)
    .post('/admin/fields', managers, save)
    .get('/admin/fields/:id', managers, show)
    .post('/admin/fields/:id', managers, save);
}
