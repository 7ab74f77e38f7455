/** The places that hold a person's id in JSON or in a query, where no foreign key finds it. */
import { fallbackApprover } from '../approvals/approvers.ts';
import { viewList, viewQuerySet } from '../console/procedures.ts';
import type { Caller } from '../db/database.ts';
import { currentImport } from '../importing/running.ts';
import { schedules } from '../recurring/schedules.ts';
import { rules } from '../rules/rules.ts';

interface Reference {
  name: string;
  moveTo(intoId: number): Promise<unknown>;
}

/** Move them inside `changingSetup` or `audited`. */
export async function storedReferences(db: Caller, id: number): Promise<Reference[]> {
  const references: Reference[] = [];
  const add = (name: string, moveTo: Reference['moveTo']) => references.push({ name, moveTo });

  for (const rule of await rules.read(db)) {
    const fields = (['assign', 'notify'] as const).filter((field) => rule[field] === String(id));
    if (fields.length === 0) continue;
    add(`the rule “${rule.name}”`, (intoId) => {
      for (const field of fields) rule[field] = String(intoId);
      return rules.save(db, rule, rule.id);
    });
  }
  for (const schedule of await schedules.read(db)) {
    if (schedule.requesterId !== id) continue;
    add(`the recurring ticket “${schedule.name}”`, (requesterId) =>
      schedules.save(db, { ...schedule, requesterId }, schedule.id),
    );
  }
  for (const view of (await db.call(viewList, {})).views) {
    const query = new URLSearchParams(view.query);
    if (query.get('assigneeId') !== String(id)) continue;
    add(`the filter of the view “${view.name}”`, (intoId) => {
      query.set('assigneeId', String(intoId));
      return db.call(viewQuerySet, { id: view.id, query: query.toString() });
    });
  }
  if ((await fallbackApprover.read(db)) === id)
    add('being the fallback approver', (intoId) => fallbackApprover.write(db, intoId));
  const started = await currentImport.read(db);
  if (started?.byId === id)
    add(`the import of ${started.name}`, (byId) => currentImport.write(db, { ...started, byId }));
  return references;
}
