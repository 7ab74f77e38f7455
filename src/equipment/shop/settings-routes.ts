import type { Router } from 'express';
import { personById } from '../../people/profiles/people.ts';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { Money } from '../../platform/util/money.ts';
import { allow } from '../../platform/web/access.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { fallbackApprover } from '../../services/approvals/approvers.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { saveSettings, settingsForm, shopSettings } from './settings.ts';

export function settingsRoutes(router: Router, services: Services): void {
  const { db } = services;
  const form = settingsForm(new Money(services.config.CURRENCY));

  const show: Handler = async (req, res) => {
    const fallbackId = await fallbackApprover.read(db);
    res.page('equipment/shop/settings', {
      ...(await shopSettings.read(db)),
      fallback: fallbackId ? found(await personById(services, fallbackId)).login : undefined,
      lists: await loadLists(services, actor(req)),
    });
  };

  const save: Handler = async (req, res) => {
    await saveSettings(services, actor(req), parse(form, req.body));
    res.go('/admin/shop', t('Saved.'));
  };

  const managers = allow(MANAGERS);
  router.get('/admin/shop', managers, show).post('/admin/shop', managers, submit(show, save));
}
