import { z } from 'zod';
import { Forbidden, InvalidInput, NotFound } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { choice, choices } from '../../platform/web/fields.ts';
import { parse, type Handler } from '../../platform/web/forms.ts';
import { currentPage } from '../../platform/web/navigation.ts';
import { actor } from '../../platform/web/user.ts';
import { edit, retag, together, type Edit } from '../core/actions.ts';
import { changeTicket } from '../core/changes.ts';
import { tagsField } from '../core/text.ts';

const MOST = 200;
const pick = choice('Choose from the list');

const bulkForm = z.object({
  ids: choices('Choose tickets from the list')
    .refine((ids) => ids.length > 0, 'Tick the tickets to change')
    .refine((ids) => ids.length <= MOST, `At most ${MOST} tickets can be changed at once`),
  setAssignee: z.union([z.literal('nobody'), pick], 'Choose from the list').optional(),
  setStatus: pick,
  setPriority: pick,
  setCategory: pick,
  addTags: tagsField,
});

/** Each ticket is changed by itself, by the same rules as on its own page. */
export function bulkChange(services: Services): Handler {
  return async (req, res) => {
    const { ids, addTags, ...set } = parse(bulkForm, req.body);
    const given = {
      assigneeId: set.setAssignee,
      statusId: set.setStatus,
      priorityId: set.setPriority,
      categoryId: set.setCategory,
    };
    const edits = Object.entries(given).flatMap(([field, value]) =>
      value ? [{ field, value: value === 'nobody' ? null : value } as Edit] : [],
    );
    if (edits.length + addTags.length === 0)
      throw new InvalidInput({ '': 'Choose something to change' });

    const skipped: { id: number; reason: string }[] = [];
    for (const id of ids) {
      try {
        const changed = await changeTicket(
          services,
          actor(req),
          id,
          together(edit(edits), retag(addTags)),
        );
        if (!changed) skipped.push({ id, reason: 'It was like that already' });
      } catch (error) {
        if (error instanceof NotFound) skipped.push({ id, reason: 'It is not in your queues' });
        else if (error instanceof InvalidInput || error instanceof Forbidden)
          skipped.push({ id, reason: error.message });
        else throw error;
      }
    }
    const done = `Changed ${counted(ids.length - skipped.length, 'ticket')}`;
    if (skipped.length === 0) res.go(currentPage(req), `${done}.`);
    else res.page('tickets/console/skipped', { done, skipped });
  };
}
