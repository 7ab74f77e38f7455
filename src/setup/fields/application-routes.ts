import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../lists/lists.ts';
import { addApplication } from './editing.ts';
import { applicationForm } from './forms.ts';

export function applicationRoutes(router: Router, services: Services): void {
  const show: Handler = async (_req, res) =>
    res.page('setup/fields/application', { lists: await loadLists(services) });

  const add: Handler = async (req, res) => {
    const input = parse(applicationForm, req.body);
    await addApplication(services, actor(req), input);
    res.go(
      '/admin/queues',
      t('{name} now takes bug reports. Its lists are under Custom fields.', { name: input.name }),
    );
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/applications', managers, show)
    .post('/admin/applications', managers, submit(show, add));
}
