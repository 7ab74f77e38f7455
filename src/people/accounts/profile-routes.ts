import type { Request, Router } from 'express';
import { mapRefusals } from '../../platform/db/database.ts';
import { found, NotFound } from '../../platform/errors.ts';
import { mailPromise } from '../../platform/outbox/promises.ts';
import { mailTemplates } from '../../platform/outbox/templates.ts';
import { atomically, changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { dayOf, isTimeZone, startOfDay, timeZones } from '../../platform/util/time.ts';
import { allow } from '../../platform/web/access.ts';
import { day, line } from '../../platform/web/fields.ts';
import { parse, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE, zoneOf, type Role } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { addressForm, detailsForm, withKeys } from '../profiles/details.ts';
import { assertLocation, personById, refusals } from '../profiles/people.ts';
import { personAwaySet, personPreferencesSet, personUpdate } from '../profiles/procedures.ts';
import { takeAddress } from '../profiles/proven-addresses.ts';
import { openLink } from '../sign-in/links.ts';
import { requestLink } from './link-requests.ts';

const ownDetails = detailsForm.pick({
  firstName: true,
  lastName: true,
  email: true,
  phone: true,
  locationId: true,
});

const preferencesForm = addressForm.extend({
  backOn: day('day'),
  timeZone: line('time zone', 60).refine(
    (zone) => !zone || isTimeZone(zone),
    'Choose a time zone from the list',
  ),
});

export function profileRoutes(router: Router, services: Services): void {
  const templates = mailTemplates(services);
  const { config } = services;
  const me = async (req: Request) => found(await personById(services, actor(req).id));
  const choicesFor = (role: Role) =>
    Object.entries(templates).flatMap(([id, { choice }]) =>
      choice?.roles.includes(role) ? [{ id, name: choice.label }] : [],
    );

  const show: Handler = async (req, res) => {
    const person = await me(req);
    const away = (await loadLists(services)).workers.find(({ id }) => id === person.id)?.awayUntil;
    res.page('people/accounts/profile', {
      person,
      lists: await loadLists(services),
      choices: choicesFor(person.role),
      deskZone: config.TIME_ZONE,
      zones: timeZones(person.timeZone),
      backOn: away && away > services.now() && dayOf(away, zoneOf(person, config)),
    });
  };

  const save: Handler = async (req, res) => {
    const person = await me(req);
    const { timeZone, backOn, ...address } = parse(preferencesForm, req.body);
    const details = {
      ...person,
      ...(person.source !== 'directory' && parse(ownDetails, req.body)),
    };
    assertLocation(await loadLists(services), details, person.locationId);
    const wanted = [typedIn(req).mail].flat();
    const muted = choicesFor(person.role)
      .flatMap(({ id }) => (wanted.includes(id) ? [] : [id]))
      .join(' ');

    // A local account's address can recover its password, so only a manager changes that.
    const moving =
      person.source === 'external' &&
      details.email &&
      caseless(details.email) !== caseless(person.email);
    if (moving) await requestLink(services, req, 'confirm-email', details.email, person.id);
    await changingSetup(services, async (tx) => {
      await tx.call(personUpdate, {
        id: person.id,
        ...withKeys({ ...details, email: person.email }),
      });
      await tx.call(personAwaySet, {
        id: person.id,
        awayUntil: backOn ? startOfDay(backOn, zoneOf(person, config)) : null,
      });
      await tx.call(personPreferencesSet, {
        id: person.id,
        ...address,
        timeZone: timeZone || null,
        muted,
      });
    });
    const confirming = mailPromise(
      services.config,
      `To use ${details.email}, follow the link that we sent there.`,
      `The link that confirms ${details.email}`,
    );
    res.go('/profile', moving ? `Saved. ${confirming}` : 'Saved.');
  };

  async function emailLink(req: Request) {
    const link = await openLink(services, req, 'email');
    if (link.personId !== actor(req).id)
      throw new NotFound('This link was sent for another account.');
    return link;
  }

  const askEmail: Handler = async (req, res) =>
    res.page('people/accounts/confirm-email', await emailLink(req));

  const confirmEmail: Handler = async (req, res) => {
    const [link, person] = [await emailLink(req), await me(req)];
    const details = { ...person, email: link.email };
    const saving = atomically(services, async (inside) => {
      await link.spend(inside.db);
      await takeAddress(inside, person.id, link.email);
    });
    await mapRefusals(refusals(details), saving);
    res.go('/profile', `Your mail now goes to ${link.email}.`);
  };

  const everyone = allow(EVERYONE);
  router
    .get('/profile', everyone, show)
    .post('/profile', everyone, submit(show, save))
    .get('/profile/email', everyone, askEmail)
    .post('/profile/email', everyone, submit(askEmail, confirmEmail));
}
