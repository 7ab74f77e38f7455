import type { Router } from 'express';
import { z } from 'zod';
import { unmergedPerson } from '../people/merging.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { idParam, line, required } from '../web/fields.ts';
import { parse, submit, type Handler } from '../web/forms.ts';
import { actor, MANAGERS } from '../web/user.ts';
import { bindingsOf, undoBinding } from './bindings.ts';

export const bindingForm = z.object({ key: required(line('binding', 30), 'Choose a binding') });

export function bindingRoutes(router: Router, services: Services): void {
  const show: Handler = async (req, res) => {
    const person = await unmergedPerson(services, idParam(req));
    res.page('sign-in/bindings', { person, bindings: await bindingsOf(services, person.id) });
  };

  const undo: Handler = async (req, res) => {
    const id = idParam(req);
    await undoBinding(services, actor(req), id, parse(bindingForm, req.body).key);
    res.go(`/admin/people/${id}/bindings`, 'The binding is undone.');
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/people/:id/bindings', managers, show)
    .post('/admin/people/:id/bindings/removal', managers, submit(show, undo));
}
