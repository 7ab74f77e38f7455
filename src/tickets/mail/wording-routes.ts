/** The page on which managers change the words of ticket mail. */
import type { Router } from 'express';
import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { baseUrl } from '../../platform/config.ts';
import { emailRenderer } from '../../platform/mail/email.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { paragraphs } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { filledIn, PLACEHOLDER_HINT, withPlaceholders } from './placeholders.ts';
import { editedWording, loadWording, standardWording } from './wording.ts';

export function wordingRoutes(router: Router, services: Services): void {
  const { config } = services;
  const render = emailRenderer(services);
  const standard = standardWording(services);
  const field = withPlaceholders(paragraphs('wording', 2000));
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
    const changed = Object.entries(parse(wordingForm, req.body)).filter(
      ([name, text]) => text && text !== standard[name]?.text,
    );
    const entry = {
      by: actor(req),
      summary: 'Changed the wording of mail',
      detail: changed.map((pair) => pair.join(': ')).join('\n'),
    };
    await audited(services, entry, (tx) => editedWording.write(tx, Object.fromEntries(changed)));
    res.go('/admin/wording', 'Saved.');
  };

  const preview: Handler = async (req, res) => {
    const name = Object.keys(standard).find((known) => known === posted(req, 'preview')) ?? 'filed';
    const sample = {
      id: 1042,
      subject: 'The printer jams',
      contactName: 'Alex Example',
      assigneeName: actor(req).name,
    };
    const words = (text: string) => filledIn(text.slice(0, 2000), sample, actor(req).name);
    const { html } = await render({
      subject: `[#${sample.id}] ${sample.subject}`,
      text: words(posted(req, name) || (standard[name]?.text ?? '')),
      quote: 'It stops on every double-sided page.',
      action: { label: 'Open the ticket', url: baseUrl(config) },
      footer: words(posted(req, 'footer')),
    });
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
