/** The form on the page of statuses that says how long a closed ticket can be reopened. */
import { z } from 'zod';
import { audited, differences } from '../audit/audit.ts';
import type { Services } from '../services.ts';
import { followUpDays } from '../tickets/follow-up.ts';
import { line } from '../web/fields.ts';
import { parse, type Handler } from '../web/forms.ts';
import { actor } from '../web/user.ts';

const MAX_DAYS = 3650;

const form = z.object({
  followUpDays: line('days', 20)
    .refine(
      (typed) => /^\d*$/.test(typed) && Number(typed) <= MAX_DAYS,
      `Enter a number of days from 0 to ${MAX_DAYS.toLocaleString('en')}, or leave it empty`,
    )
    .transform((typed) => (typed === '' ? null : Number(typed))),
});

export function saveFollowUpDays(services: Services): Handler {
  return async (req, res) => {
    const { followUpDays: days } = parse(form, req.body);
    const entry = {
      by: actor(req),
      summary: 'Changed when an answer to a closed ticket starts a new one',
      detail: differences(
        { Days: (await followUpDays.read(services.db)) ?? 'never' },
        { Days: days ?? 'never' },
      ),
    };
    await audited(services, entry, (tx) => followUpDays.write(tx, days));
    res.go('/admin/lists/statuses', 'Saved.');
  };
}
