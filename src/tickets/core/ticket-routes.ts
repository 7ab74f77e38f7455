/** The ticket's page, and those of its buttons that leave the message unsent. */
import type { Request, Router } from 'express';
import { personById, pickPeople } from '../../people/profiles/people.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { toId } from '../../platform/web/fields.ts';
import { posted, submit, typedIn } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { claim, copy, together } from './actions.ts';
import type { Decision } from './changes.ts';
import { detailsIn } from './ticket-form.ts';
import { presence, ticketPage } from './ticket-page.ts';
import { changeThis, goBack, keepUnsent } from './ticket-request.ts';

export function ticketRoutes(router: Router, services: Services): void {
  const show = ticketPage(services);
  const details = (req: Request) => detailsIn(services, actor(req), typedIn(req));
  const claiming = (req: Request) => together(claim(actor(req)), details(req));

  async function followers(req: Request): Promise<Decision> {
    const by = actor(req);
    const removeId = toId(posted(req, 'unfollow'));
    if (removeId) return copy(by, [], removeId);
    if (posted(req, 'follow')) return copy(by, [found(await personById(services, by.id))]);
    const people = await pickPeople(services, 'copy', posted(req, 'copy'), by);
    if (people.length === 0)
      throw new InvalidInput({ copy: t('Enter the login, address or name of a colleague') });
    return copy(by, people);
  }

  const saving = (notice: Message, decide: (req: Request) => Decision | Promise<Decision>) =>
    submit(show, async (req, res) => {
      await changeThis(services, req, await decide(req));
      keepUnsent(req);
      await goBack(services, res, notice);
    });

  const everyone = allow(EVERYONE);
  router
    .get('/tickets/:id', everyone, show)
    .post('/tickets/:id/presence', everyone, presence(services))
    .post('/tickets/:id/details', everyone, saving(t('Saved.'), details))
    .post('/tickets/:id/claim', everyone, saving(t('The ticket is yours.'), claiming))
    .post('/tickets/:id/followers', everyone, saving(t('Saved.'), followers));
}
