import type { Request, Router } from 'express';
import { z } from 'zod';
import { personByEmail, personByLogin } from '../../people/profiles/people.ts';
import { audited } from '../../platform/audit/audit.ts';
import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { checkbox, line, required } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { sendStream } from '../../platform/web/streaming.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { anonymise, unfinishedFor, unfinishedRuns, type Outcome } from './anonymising.ts';
import { exportPerson } from './exporting.ts';
import { retention } from './retention.ts';

const personForm = z.object({
  login: required(line('login', 254), 'Enter a login'),
  sure: checkbox,
});
const retentionForm = z.object({
  days: line('days', 10).refine(
    (text) => text === '' || (/^\d{2,5}$/.test(text) && Number(text) >= 30),
    'Enter 30 days or more, or nothing',
  ),
});

const MAX_NAMED = 20;

const toRead = (ids: number[], noun: string, why: string) =>
  ids.length > 0 &&
  `Read through ${counted(ids.length, noun)} ${why}: ${ids.slice(0, MAX_NAMED).join(', ')}.`;

function noticeOf({ hasNamesake, articleIds, ticketIds }: Outcome): string {
  return [
    'The person is anonymised.',
    hasNamesake && 'Someone else has the same name, so it stays wherever it could mean them.',
    toRead(articleIds, 'article', 'drafted from their tickets'),
    toRead(ticketIds, 'merged ticket', 'where what others wrote may be about them'),
  ]
    .filter(Boolean)
    .join(' ');
}

export function privacyRoutes(router: Router, services: Services): void {
  const show: Handler = async (_req, res) =>
    res.page('operations/privacy/index', {
      days: await retention.read(services.db),
      unfinished: await unfinishedRuns(services),
    });

  async function personOf(req: Request) {
    const { login } = parse(personForm, req.body);
    const person =
      (await personByLogin(services, login)) ??
      (await personByEmail(services, login)) ??
      (await unfinishedFor(services, login));
    if (!person) throw new InvalidInput({ login: `Nobody has the login or address “${login}”` });
    return person;
  }

  const download: Handler = async (req, res) => {
    const person = await personOf(req);
    await audited(
      services,
      { by: actor(req), summary: `Exported the data of ${person.name} (${person.login})` },
      () => Promise.resolve(),
    );
    await sendStream(res, `person-${person.id}.zip`, await exportPerson(services, person));
  };

  const forget: Handler = async (req, res) => {
    const person = await personOf(req);
    if (!parse(personForm, req.body).sure)
      throw new InvalidInput({ sure: 'Tick this to anonymise them' });
    res.go('/admin/privacy', noticeOf(await anonymise(services, actor(req), person)));
  };

  const keep: Handler = async (req, res) => {
    const days = Number(parse(retentionForm, req.body).days) || null;
    await audited(
      services,
      {
        by: actor(req),
        summary: `Set closed tickets to be kept for ${days ? `${days} days` : 'ever'}`,
      },
      (tx) => retention.write(tx, days),
    );
    res.go('/admin/privacy', 'Saved.');
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/privacy', managers, show)
    .post('/admin/privacy/exports', managers, submit(show, download))
    .post('/admin/privacy/anonymisations', managers, submit(show, forget))
    .post('/admin/privacy/retention', managers, submit(show, keep));
}
