import type { Request, Router } from 'express';
import { z } from 'zod';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import { htmlField } from '../../platform/rich-text/input.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { messageField } from '../core/text.ts';
import { assertEditable, editMessage, readMessage, versionOf, withdrawMessage } from './editing.ts';

const editForm = z.object({ body: messageField(t('Message')), bodyHtml: htmlField(t('Message')) });

export function editingRoutes(router: Router, services: Services): void {
  const read = (req: Request) =>
    readMessage(services, actor(req), idParam(req), idParam(req, 'eventId'));

  const versions: Handler = async (req, res) =>
    res.page('tickets/editing/versions', await read(req));

  const show: Handler = async (req, res) => {
    const found = await read(req);
    assertEditable(actor(req), found.message);
    res.page('tickets/editing/edit', { ...found, version: versionOf(found.message) });
  };

  const save: Handler = async (req, res) => {
    const found = await read(req);
    const { body: text, bodyHtml: html } = parse(editForm, req.body);
    const given = { text, html, fileIds: draftIds(typedIn(req)), version: posted(req, 'version') };
    const changed = await editMessage(services, actor(req), found, given);
    const notice = changed ? t('Message edited.') : t('Nothing was changed.');
    res.go(`/tickets/${found.ticket.id}#event-${found.message.id}`, notice);
  };

  const withdraw: Handler = async (req, res) => {
    const found = await read(req);
    await withdrawMessage(services, actor(req), found);
    res.go(`/tickets/${found.ticket.id}#event-${found.message.id}`, t('Message withdrawn.'));
  };

  const [path, staff] = ['/tickets/:id/messages/:eventId', allow(STAFF)];
  router
    .get(`${path}/versions`, staff, versions)
    .get(`${path}/edit`, staff, show)
    .post(`${path}/edit`, staff, submit(show, save))
    .post(`${path}/withdrawal`, staff, submit(show, withdraw));
}
