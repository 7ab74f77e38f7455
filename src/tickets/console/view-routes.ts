import type { Router } from 'express';
import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { checkbox, idParam, line, required } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { consolePage } from './console-page.ts';
import { deleteView, saveView } from './saved-views.ts';

const viewForm = z.object({
  name: required(line(t('Name'), 60), t('Give the view a name')),
  query: line(t('Filter'), 1000),
  shared: checkbox,
});

export function viewRoutes(router: Router, services: Services): void {
  const add: Handler = async (req, res) => {
    const { name, ...view } = parse(viewForm, req.body);
    const query = await saveView(services, actor(req), { name, ...view });
    res.go(`/console?${query}`, t('Saved “{name}”.', { name }));
  };

  const remove: Handler = async (req, res) => {
    const { path, name } = await deleteView(services, actor(req), idParam(req));
    res.go(
      path,
      t('Deleted “{name}”. Its filter is still here, should you want it back.', { name }),
    );
  };

  router
    .post('/views', allow(STAFF), submit(consolePage(services), add))
    .post('/views/:id/removal', allow(STAFF), remove);
}
