import type { Request, Router } from 'express';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../lists/lists.ts';
import { queueForm, saveQueue } from './queues.ts';

export function queueRoutes(router: Router, services: Services): void {
  async function editing(req: Request) {
    const lists = await loadLists(services);
    return { lists, queue: req.params.id ? found(lists.queue(idParam(req))) : undefined };
  }

  const show: Handler = async (req, res) => res.page('setup/queues/edit', await editing(req));

  const save = submit(show, async (req, res) => {
    const { queue } = await editing(req);
    const input = parse(queueForm, req.body);
    await saveQueue(services, actor(req), { ...input, id: queue?.id });
    res.go('/admin/queues', t('Saved “{name}”.', { name: input.name }));
  });

  const managers = allow(MANAGERS);
  router
    .get('/admin/queues', managers, async (req, res) =>
      res.page('setup/queues/index', await editing(req)),
    )
    .get('/admin/queues/new', managers, show)
    .post('/admin/queues', managers, save)
    .get('/admin/queues/:id', managers, show)
    .post('/admin/queues/:id', managers, save);
}
