import type { Router } from 'express';
import { z } from 'zod';
import { personById, pickPerson } from '../../people/profiles/people.ts';
import { audited, differences } from '../../platform/audit/audit.ts';
import { found } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { Money } from '../../platform/util/money.ts';
import { allow } from '../../platform/web/access.ts';
import { choice, line } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { fallbackApprover } from '../../services/approvals/approvers.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { chosenCategory } from '../../tickets/core/filing.ts';
import { amount, shopSettings } from './settings.ts';

export function settingsRoutes(router: Router, services: Services): void {
  const { db } = services;
  const money = new Money(services.config.CURRENCY);
  const settingsForm = z.object({
    threshold: amount('amount', money),
    categoryId: choice('Choose a category from the list'),
    fallback: line('approver', 200),
  });

  const show: Handler = async (req, res) => {
    const fallbackId = await fallbackApprover.read(db);
    res.page('equipment/shop/settings', {
      ...(await shopSettings.read(db)),
      fallback: fallbackId && found(await personById(services, fallbackId)).login,
      lists: await loadLists(services, actor(req)),
    });
  };

  const save: Handler = async (req, res) => {
    const { threshold, fallback, ...input } = parse(settingsForm, req.body);
    const categoryId = chosenCategory(await loadLists(services, actor(req)), input.categoryId);
    const person = fallback ? await pickPerson(services, 'fallback', fallback) : undefined;
    const detail = differences(undefined, {
      'Approval above': threshold === null ? null : money.shown(threshold),
      Fallback: person?.login,
    });
    await audited(
      services,
      { by: actor(req), summary: 'Changed how orders are approved', detail },
      async (tx) => {
        await shopSettings.write(tx, { threshold, categoryId });
        await fallbackApprover.write(tx, person?.id ?? null);
      },
    );
    res.go('/admin/shop', 'Saved.');
  };

  const managers = allow(MANAGERS);
  router.get('/admin/shop', managers, show).post('/admin/shop', managers, submit(show, save));
}
