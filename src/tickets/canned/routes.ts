import type { Request, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { PLACEHOLDER_HINT } from '../mail/placeholders.ts';
import { replyForm } from './form.ts';
import { deleteReply, editableReply, mayEdit, repliesFor, saveReply } from './replies.ts';

export function cannedRoutes(router: Router, services: Services): void {
  const replyOf = async (req: Request) =>
    req.params.id ? editableReply(services, actor(req), idParam(req)) : undefined;

  const index: Handler = async (req, res) => {
    const replies = await repliesFor(services, actor(req));
    res.page('tickets/canned/index', {
      replies: replies.map((reply) => ({ ...reply, editable: mayEdit(actor(req), reply) })),
    });
  };

  const show: Handler = async (req, res) =>
    res.page('tickets/canned/edit', {
      reply: await replyOf(req),
      lists: await loadLists(services),
      hint: PLACEHOLDER_HINT,
    });

  const save = submit(show, async (req, res) => {
    const [old, input] = [await replyOf(req), parse(replyForm, req.body)];
    await saveReply(services, actor(req), old, input);
    res.go('/canned', t('Saved “{name}”.', { name: input.name }));
  });

  const remove: Handler = async (req, res) => {
    const { name } = await deleteReply(services, actor(req), idParam(req));
    res.go('/canned', t('Deleted “{name}”.', { name }));
  };

  const staff = allow(STAFF);
  router
    .get('/canned', staff, index)
    .get('/canned/new', staff, show)
    .post('/canned', staff, save)
    .get('/canned/:id', staff, show)
    .post('/canned/:id', staff, save)
    .post('/canned/:id/removal', staff, remove);
}
