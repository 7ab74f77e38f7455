import type { Request, Router } from 'express';
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, line, required, toId } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { nameAndLogin } from './details.ts';
import { obstacleTo, planMerge } from './merge-plan.ts';
import { mergePeople, unmergedPerson } from './merging.ts';
import { personByEmail, personByLogin, pickPerson } from './people.ts';

const choiceForm = z.object({
  into: required(
    line(t('Person'), 254),
    t('Enter the login, address or name of the person to keep'),
  ),
});

export function mergeRoutes(router: Router, services: Services): void {
  const personOf = (req: Request) => unmergedPerson(services, idParam(req));

  const ask: Handler = async (req, res) =>
    res.page('people/profiles/merge', { person: await personOf(req) });

  const preview: Handler = async (req, res) => {
    const [person, { into: typed }] = [await personOf(req), parse(choiceForm, req.body)];
    // Unlike a picker, it also takes someone who is deactivated.
    const into =
      (await personByLogin(services, typed)) ??
      (await personByEmail(services, typed)) ??
      (await pickPerson(services, 'into', typed));
    const obstacle = obstacleTo(person, into);
    if (obstacle) throw new InvalidInput({ into: obstacle });
    res.page('people/profiles/merge-preview', {
      person,
      into,
      plan: await planMerge(services, person, into),
    });
  };

  const merge: Handler = async (req, res) => {
    const [person, intoId] = [await personOf(req), toId(posted(req, 'intoId'))];
    if (!intoId) throw new InvalidInput({ into: t('Choose the person to keep') });
    await mergePeople(services, actor(req), person.id, intoId);
    res.go(
      `/people/${intoId}`,
      t('Merged {name} ({login}) into this person.', nameAndLogin(person)),
    );
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/people/:id/merge', managers, ask)
    .post('/admin/people/:id/merge/preview', managers, submit(ask, preview))
    .post('/admin/people/:id/merge', managers, submit(ask, merge));
}
