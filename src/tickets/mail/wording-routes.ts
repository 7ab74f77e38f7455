/** The page on which managers change the words of ticket mail. */
import type { Router } from 'express';
import { z } from 'zod';
import { emailRenderer } from '../../platform/mail/email.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { paragraphs } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { PLACEHOLDER_HINT, withPlaceholders } from './placeholders.ts';
import { sampleEmail } from './preview.ts';
import { loadWording, MAX_WORDING, saveWording, standardWording } from './wording.ts';

export function wordingRoutes(router: Router, services: Services): void {
  const render = emailRenderer(services);
  const standard = standardWording(services);
  const field = withPlaceholders(paragraphs(t('Wording'), MAX_WORDING));
  const names = [...Object.keys(standard), 'footer'];
  const wordingForm = z.object(Object.fromEntries(names.map((name) => [name, field])));

  const show: Handler = async (_req, res) => {
    res.page('tickets/mail/wording', {
      standard,
      edited: await loadWording(services),
      hint: PLACEHOLDER_HINT,
    });
  };

  const save: Handler = async (req, res) => {
    await saveWording(services, actor(req), parse(wordingForm, req.body));
    res.go('/admin/wording', t('Saved.'));
  };

  const preview: Handler = async (req, res) => {
    const name = Object.keys(standard).find((known) => known === posted(req, 'preview')) ?? 'filed';
    const text = posted(req, name) || (standard[name]?.text ?? '');
    const { html } = await render(sampleEmail(services, actor(req), text, posted(req, 'footer')));
    res
      .set('Content-Security-Policy', "default-src 'none'; style-src 'unsafe-inline'; sandbox")
      .send(html);
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/wording', managers, show)
    .post('/admin/wording', managers, submit(show, save))
    .post('/admin/wording/preview', managers, preview);
}
