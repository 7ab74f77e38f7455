import type { Router } from 'express';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { sendStream } from '../../platform/web/streaming.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { exportPerson } from './exporting.ts';
import { personForm, retentionForm } from './forms.ts';
import { noticeOf } from './notice.ts';
import { retention, setRetention } from './retention.ts';

/** It brings an HTML parser, which most desks never need. */
const anonymising = () => import('./anonymising.ts');

export function privacyRoutes(router: Router, services: Services): void {
  const show: Handler = async (_req, res) =>
    res.page('operations/privacy/index', {
      days: await retention.read(services.db),
      unfinished: await (await anonymising()).unfinishedRuns(services),
    });

  const download: Handler = async (req, res) => {
    const { personNamed } = await anonymising();
    const person = await personNamed(services, parse(personForm, req.body).login);
    const zip = await exportPerson(services, actor(req), person);
    await sendStream(res, `person-${person.id}.zip`, zip);
  };

  const forget: Handler = async (req, res) => {
    const { login, sure } = parse(personForm, req.body);
    const { anonymise, personNamed } = await anonymising();
    const person = await personNamed(services, login);
    if (!sure) throw new InvalidInput({ sure: t('Tick this to anonymise them') });
    res.go('/admin/privacy', noticeOf(await anonymise(services, actor(req), person)));
  };

  const keep: Handler = async (req, res) => {
    await setRetention(services, actor(req), parse(retentionForm, req.body).days);
    res.go('/admin/privacy', t('Saved.'));
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/privacy', managers, show)
    .post('/admin/privacy/exports', managers, submit(show, download))
    .post('/admin/privacy/anonymisations', managers, submit(show, forget))
    .post('/admin/privacy/retention', managers, submit(show, keep));
}
