import type { Request, Router } from 'express';
import { found } from '../../platform/errors.ts';
import { joined, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { dayOf, timeZones } from '../../platform/util/time.ts';
import { allow } from '../../platform/web/access.ts';
import { submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE, zoneOf } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { personById } from '../profiles/people.ts';
import { requestLink } from './link-requests.ts';
import { mailChoices, readProfile, saveProfile } from './profile.ts';

export function profileRoutes(router: Router, services: Services): void {
  const { config } = services;
  const me = async (req: Request) => found(await personById(services, actor(req).id));

  const show: Handler = async (req, res) => {
    const [person, lists] = [await me(req), await loadLists(services)];
    const away = lists.workers.find(({ id }) => id === person.id)?.awayUntil;
    res.page('people/accounts/profile', {
      person,
      lists,
      choices: mailChoices(services, person.role),
      deskZone: config.TIME_ZONE,
      zones: timeZones(person.timeZone),
      backOn: away && away > services.now() && dayOf(away, zoneOf(person, config)),
    });
  };

  const save: Handler = async (req, res) => {
    const person = await me(req);
    const profile = await readProfile(services, person, typedIn(req));
    const address = profile.newEmail;
    if (address) await requestLink(services, req, 'confirm-email', address, person.id);
    await saveProfile(services, person, profile);
    const confirming = config.SMTP_URL
      ? t('To use {address}, follow the link that we sent there.', { address })
      : t(
          'The link that confirms {address} waits in the outbox, because this desk sends no mail yet.',
          { address },
        );
    res.go('/profile', address ? joined([t('Saved.'), confirming]) : t('Saved.'));
  };

  const everyone = allow(EVERYONE);
  router.get('/profile', everyone, show).post('/profile', everyone, submit(show, save));
}
