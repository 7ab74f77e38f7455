import type { Router } from 'express';
import { z } from 'zod';
import { found } from '../errors.ts';
import { t } from '../messages/message.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { choice, idParam, oneOf } from '../web/fields.ts';
import { parse, type Handler } from '../web/forms.ts';
import { pageAsked, pager, slice } from '../web/paging.ts';
import { MANAGERS } from '../web/user.ts';
import * as sql from './procedures.ts';
import { mailTemplates } from './templates.ts';

const listQuery = z.object({
  channel: oneOf(['mail', 'webhook'], t('There is no such channel')).default('mail'),
  state: oneOf(sql.OUTBOX_STATES, t('There is no such state')).optional(),
});
const retryForm = z.object({ id: choice(t('There is no such mail')) });

export function outboxRoutes(router: Router, services: Services): void {
  const { db, now } = services;
  const templates = mailTemplates(services);
  const list: Handler = async (req, res) => {
    const [query, page] = [parse(listQuery, req.query), pageAsked(req)];
    const { items, counts } = await db.call(sql.outboxList, { ...query, ...slice(page) });
    const shown = counts.filter(({ state }) => !query.state || state === query.state);
    res.page('platform/outbox/index', {
      items,
      query,
      templates,
      counts: Object.fromEntries(counts.map(({ state, total }) => [state, total])),
      pager: pager(
        page,
        shown.reduce((sum, { total }) => sum + total, 0),
      ),
    });
  };

  const show: Handler = async (req, res) => {
    const item = found((await db.call(sql.outboxGet, { id: idParam(req) })).item);
    const template = templates[item.template];
    res.page('platform/outbox/show', {
      item,
      template,
      email: await template?.compose(item, 'preview'),
    });
  };

  const retry: Handler = async (req, res) => {
    const { retried } = await db.call(sql.outboxRetry, {
      ...parse(retryForm, req.body),
      now: now(),
    });
    res.go(
      '/admin/outbox',
      t('Trying {count, plural, one {# mail} other {# mails}} again.', { count: retried.items }),
    );
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/outbox', managers, list)
    .get('/admin/outbox/:id', managers, show)
    .post('/admin/outbox/retries', managers, retry);
}
