import { createHmac } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { request as plainRequest, type IncomingMessage } from 'node:http';
import { request as secureRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { z } from 'zod';
import { baseUrl } from '../config.ts';
import { storedList } from '../db/stored-list.ts';
import type { Job } from '../jobs/runner.ts';
import { loadLists } from '../lists/lists.ts';
import { deliveryJob } from '../outbox/delivery.ts';
import type { ClaimedItem, Notice } from '../outbox/procedures.ts';
import type { Services } from '../services.ts';
import { readTicket } from '../tickets/reading.ts';
import { SECOND } from '../time.ts';
import { DESK } from '../web/user.ts';
import { isLinkLocal } from './addresses.ts';

export const FORMATS = { json: 'Plain JSON', teams: 'Microsoft Teams', slack: 'Slack' } as const;

const webhook = z.object({
  name: z.string(),
  url: z.string(),
  format: z.enum(['json', 'teams', 'slack']),
  secret: z.string(),
});
export const webhooks = storedList('webhooks', webhook);

/** About a day of retries. */
const MOST_ATTEMPTS = 100;

class Refused extends Error {}

export function webhookNotice({ id, name }: { id: number; name: string }, rule: string): Notice {
  return {
    channel: 'webhook',
    template: '',
    personId: DESK.id,
    address: name,
    data: JSON.stringify({ webhookId: id, rule }),
  };
}

/** No body holds a message or a note. */
async function bodyOf(
  services: Services,
  item: ClaimedItem,
  format: keyof typeof FORMATS,
  rule: string,
) {
  const [ticket, lists] = [
    await readTicket(services, DESK, item.ticketId ?? 0),
    await loadLists(services),
  ];
  const url = `${baseUrl(services.config)}/tickets/${ticket.id}`;
  const facts = {
    status: lists.nameOf(ticket.statusId),
    priority: lists.nameOf(ticket.priorityId),
    queue: lists.queueOf(ticket.categoryId).name,
    requester: ticket.contactName,
    assignee: ticket.assigneeName,
  };
  const [title, summary] = [
    `#${ticket.id} ${ticket.subject}`,
    [rule, ...Object.values(facts)].filter(Boolean).join(' · '),
  ];
  if (format === 'json')
    return {
      id: item.id,
      rule,
      at: item.createdAt,
      ticket: { id: ticket.id, subject: ticket.subject, url, ...facts },
    };
  if (format === 'slack') {
    const escaped = (text: string) =>
      text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    return { text: `<${url}|${escaped(title)}>\n${escaped(summary)}` };
  }
  // A TextRun is the one element in which Teams reads no Markdown.
  const line = (text: string, weight: string) => ({
    type: 'RichTextBlock',
    inlines: [{ type: 'TextRun', text, weight }],
  });
  const content = {
    type: 'AdaptiveCard',
    version: '1.4',
    body: [line(title, 'Bolder'), line(summary, 'Default')],
    actions: [{ type: 'Action.OpenUrl', title: 'Open the ticket', url }],
  };
  return {
    type: 'message',
    attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive', content }],
  };
}

/** Connects to the very addresses that were checked, so DNS can't answer differently in between. */
async function post(url: URL, headers: Record<string, string>, body: string): Promise<void> {
  const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ''), { all: true });
  if (addresses.some(({ address }) => isLinkLocal(address)))
    throw new Refused(`${url.hostname} is a link-local address`);
  const checked: LookupFunction = (_host, _options, done) => done(null, addresses);
  const options = {
    method: 'POST',
    headers,
    lookup: checked,
    autoSelectFamily: true,
    agent: false,
    signal: AbortSignal.timeout(10 * SECOND),
  };
  const request = (url.protocol === 'https:' ? secureRequest : plainRequest)(url, options).end(
    body,
  );
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  response.destroy();

  const status = response.statusCode ?? 0;
  if (status < 300) return;
  const said = `It answered ${status}${status < 400 ? ', and redirects are not followed' : ''}`;
  throw status >= 500 || status === 408 || status === 429 ? new Error(said) : new Refused(said);
}

export function webhookJob(services: Services): Job {
  return deliveryJob(services, 'webhook', {
    isFinal: (error, { attempts }) => error instanceof Refused || attempts >= MOST_ATTEMPTS,
    async deliver(item) {
      const { webhookId, rule } = JSON.parse(item.data) as { webhookId: number; rule: string };
      const hook = (await webhooks.load(services)).find(({ id }) => id === webhookId);
      if (!hook) return 'withdrawn';
      const body = JSON.stringify(await bodyOf(services, item, hook.format, rule));
      const time = Math.floor(services.now().getTime() / SECOND);
      const signature = `t=${time},v1=${createHmac('sha256', hook.secret).update(`${time}.${body}`).digest('hex')}`;
      await post(
        new URL(hook.url),
        {
          'Content-Type': 'application/json',
          'X-Deskhand-Delivery': String(item.id),
          'X-Deskhand-Signature': signature,
        },
        body,
      );
      return 'sent';
    },
  });
}
