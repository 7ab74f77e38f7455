import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { saveSignature, signatureForm, signatureOf } from './signatures.ts';

export function signatureRoutes(router: Router, services: Services): void {
  const show: Handler = async (req, res) =>
    res.page('tickets/signatures/edit', { signature: await signatureOf(services, actor(req).id) });

  const save: Handler = async (req, res) => {
    const { body: text, bodyHtml: html } = parse(signatureForm, req.body);
    await saveSignature(services, actor(req), { text, html });
    res.go('/profile/signature', t('Saved.'));
  };

  router
    .get('/profile/signature', allow(STAFF), show)
    .post('/profile/signature', allow(STAFF), submit(show, save));
}
