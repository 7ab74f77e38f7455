/** The words of ticket mail, and the page on which managers change them. */
import { Router } from 'express';
import { z } from 'zod';
import { audited } from '../audit/audit.ts';
import { baseUrl } from '../config.ts';
import { cachedSetup } from '../db/setup-cache.ts';
import { storedValue } from '../db/stored-value.ts';
import { letterRenderer } from '../mail/letter.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { paragraphs } from '../web/fields.ts';
import { parse, sent, submit, type Handler } from '../web/forms.ts';
import { actor, EVERYONE, MANAGERS, STAFF, type Role } from '../web/user.ts';
import { filledIn, PLACEHOLDER_HINT, withPlaceholders } from './placeholders.ts';

export interface Wording {
  title: string;
  text: string;
  choice?: { label: string; roles: readonly Role[] };
}

const mail = (title: string, text: string, label?: string, roles = EVERYONE): Wording => ({
  title,
  text,
  choice: label ? { label, roles } : undefined,
});

export const WORDING = {
  filed: mail(
    'Ticket received',
    'We have your ticket, number {number}. We will write again when there is news.',
    'A ticket of mine is received',
  ),
  taken: mail(
    'Someone is on it',
    'Ticket {number} is now with {assignee}.',
    'Someone takes a ticket of mine',
  ),
  replied: mail('New reply', '{actor} replied to ticket {number}.', 'Someone replies'),
  resolved: mail(
    'Ticket resolved',
    '{actor} resolved ticket {number}. If it still needs work, reply and it opens again.',
    'A ticket is resolved',
  ),
  copied: mail('Copied in', '{actor} copied you in on ticket {number}, so you will hear its news.'),
  arrived: mail(
    'Ticket in your queue',
    'Ticket {number} from {requester} needs attention.',
    'A ticket arrives in my queues',
    STAFF,
  ),
  assigned: mail(
    'Assigned to you',
    '{actor} assigned ticket {number} to you.',
    'A ticket is assigned to me',
    STAFF,
  ),
  noted: mail(
    'New internal note',
    '{actor} added an internal note to ticket {number}.',
    'Someone adds a note to my ticket',
    STAFF,
  ),
  mentioned: mail(
    'Mentioned in a note',
    '{actor} mentioned you in an internal note on ticket {number}.',
  ),
  woken: mail('Snooze is over', 'Ticket {number} is back in your list.'),
  due: mail('Deadline is near', 'Ticket {number} is close to its deadline.'),
  breached: mail('Deadline missed', 'Ticket {number} has missed its deadline.'),
  alerted: mail('Told by a rule', 'A rule says that you should see ticket {number}.'),
  rated: mail(
    'Rating',
    '{actor} rated the help with ticket {number}.',
    'A ticket of mine is rated',
    STAFF,
  ),
  thanked: mail('Thank-you card', '{actor} sent you a card for ticket {number}.'),
};

export type TicketTemplate = keyof typeof WORDING;

/** What managers have changed, by template, and the `footer`. */
const edited = storedValue('mail-wording', z.record(z.string(), z.string()).default({}));
export const loadWording = cachedSetup((db) => edited.read(db));

const NAMES = [...Object.keys(WORDING), 'footer'];
const wordingForm = z.object(
  Object.fromEntries(NAMES.map((name) => [name, withPlaceholders(paragraphs('wording', 2000))])),
);

export function wordingRoutes(services: Services): Router {
  const { config } = services;
  const render = letterRenderer(config);
  const standard: Partial<Record<string, Wording>> = WORDING;

  const show: Handler = async (_req, res) => {
    res.page('mail/wording', {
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
    await audited(services, entry, (tx) => edited.write(tx, Object.fromEntries(changed)));
    res.go('/admin/wording', 'Saved.');
  };

  const preview: Handler = async (req, res) => {
    const name = Object.keys(WORDING).find((known) => known === sent(req, 'preview')) ?? 'filed';
    const sample = {
      id: 1042,
      subject: 'The printer jams',
      contactName: 'Alex Example',
      assigneeName: actor(req).name,
    };
    const words = (text: string) => filledIn(text.slice(0, 2000), sample, actor(req).name);
    const { html } = await render({
      subject: `[#${sample.id}] ${sample.subject}`,
      text: words(sent(req, name) || (standard[name]?.text ?? '')),
      quote: 'It stops on every double-sided page.',
      action: { label: 'Open the ticket', url: baseUrl(config) },
      footer: words(sent(req, 'footer')),
    });
    res
      .set('Content-Security-Policy', "default-src 'none'; style-src 'unsafe-inline'; sandbox")
      .send(html);
  };

  const managers = allow(MANAGERS);
  return Router()
    .get('/admin/wording', managers, show)
    .post('/admin/wording', managers, submit(show, save))
    .post('/admin/wording/preview', managers, preview);
}
