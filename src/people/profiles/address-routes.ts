import type { Request, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import {
  furtherAddressForm,
  giveAddress,
  listAddresses,
  removeAddress,
} from './address-changes.ts';
import { unmergedPerson } from './merging.ts';

export function addressRoutes(router: Router, services: Services): void {
  const personOf = (req: Request) => unmergedPerson(services, idParam(req));

  const show: Handler = async (req, res) => {
    const person = await personOf(req);
    res.page('people/profiles/addresses', {
      person,
      addresses: await listAddresses(services, person),
    });
  };

  const add: Handler = async (req, res) => {
    const [person, { address }] = [await personOf(req), parse(furtherAddressForm, req.body)];
    await giveAddress(services, actor(req), person, address);
    res.go(`/admin/people/${person.id}/addresses`, t('Added {address}.', { address }));
  };

  const remove: Handler = async (req, res) => {
    const [person, { address }] = [await personOf(req), parse(furtherAddressForm, req.body)];
    await removeAddress(services, actor(req), person, address);
    res.go(`/admin/people/${person.id}/addresses`, t('Removed {address}.', { address }));
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/people/:id/addresses', managers, show)
    .post('/admin/people/:id/addresses', managers, submit(show, add))
    .post('/admin/people/:id/addresses/removal', managers, submit(show, remove));
}
