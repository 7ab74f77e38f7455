/** The form on the page of statuses that says how long a closed ticket can be reopened. */
import type { Router } from 'express';
import { z } from 'zod';
import { audited, differences } from '../../platform/audit/audit.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { line } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import type { ListName } from '../../setup/lists/kinds.ts';
import { listPage } from '../../setup/lists/routes.ts';
import { followUpDays } from './follow-up.ts';
import { ticketKinds } from './history.ts';

const MAX_DAYS = 3650;

const form = z.object({
  followUpDays: line(t('Days'), 20)
    .refine(
      (typed) => /^\d*$/.test(typed) && Number(typed) <= MAX_DAYS,
      packed(
        t('Enter a number of days from 0 to {max, number}, or leave it empty', { max: MAX_DAYS }),
      ),
    )
    .transform((typed) => (typed === '' ? null : Number(typed))),
});

const facts = (days: number | null) => ({
  'follow-up-days': days ?? ticketKinds('follow-up-never'),
});

export const followUpSetting: Panel<ListName> = async ({ db }, _viewer, list) =>
  list === 'status'
    ? { view: 'tickets/core/follow-ups', data: { followUpDays: await followUpDays.read(db) } }
    : undefined;

export function followUpRoutes(router: Router, services: Services): void {
  const save: Handler = async (req, res) => {
    const { followUpDays: days } = parse(form, req.body);
    const entry = {
      by: actor(req),
      summary: ticketKinds('follow-up-changed'),
      details: differences(ticketKinds, facts(await followUpDays.read(services.db)), facts(days)),
    };
    await audited(services, entry, (tx) => followUpDays.write(tx, days));
    res.go('/admin/lists/statuses', t('Saved.'));
  };
  router.post('/admin/follow-ups', allow(MANAGERS), submit(listPage(services, 'status'), save));
}
