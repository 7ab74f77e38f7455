import type { Router } from 'express';
import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, line, required } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { unmergedPerson } from '../profiles/merging.ts';
import { bindingsOf, undoBinding } from './bindings.ts';

export const bindingForm = z.object({
  key: required(line(t('Binding'), 30), t('Choose a binding')),
});

export function bindingRoutes(router: Router, services: Services): void {
  const show: Handler = async (req, res) => {
    const person = await unmergedPerson(services, idParam(req));
    res.page('people/sign-in/bindings', {
      person,
      bindings: await bindingsOf(services, person.id),
    });
  };

  const undo: Handler = async (req, res) => {
    const id = idParam(req);
    await undoBinding(services, actor(req), id, parse(bindingForm, req.body).key);
    res.go(`/admin/people/${id}/bindings`, t('The binding is undone.'));
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/people/:id/bindings', managers, show)
    .post('/admin/people/:id/bindings/removal', managers, submit(show, undo));
}
