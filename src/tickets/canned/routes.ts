import type { Request, Router } from 'express';
import { z } from 'zod';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import {
  checkbox,
  choice,
  idParam,
  nameField,
  paragraphs,
  required,
  toId,
} from '../../platform/web/fields.ts';
import { parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, STAFF, type SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import type { Ticket } from '../core/reading.ts';
import { tagsField } from '../core/text.ts';
import { ticketPage } from '../core/ticket-page.ts';
import { workedTicket } from '../core/ticket-routes.ts';
import { filledIn, PLACEHOLDER_HINT, withPlaceholders } from '../mail/placeholders.ts';
import { cannedDelete, cannedList, cannedSave, type CannedReply } from './procedures.ts';

const MAX_REPLIES = 200;

const replyForm = z.object({
  name: nameField,
  body: withPlaceholders(required(paragraphs('text', 10_000), 'Write the reply')),
  statusId: choice('Choose a status from the list'),
  priorityId: choice('Choose a priority from the list'),
  tags: tagsField
    .transform((tags) => tags.join(', '))
    .refine((text) => text.length <= 500, 'That is too many tags'),
  claims: checkbox,
  shared: checkbox,
});

const loadAll = cachedSetup(async (db) =>
  (await db.call(cannedList, {})).replies.sort((a, b) => a.name.localeCompare(b.name, 'en')),
);

async function repliesFor(services: Services, user: SignedIn): Promise<CannedReply[]> {
  return (await loadAll(services, user)).filter(
    ({ shared, ownerId }) => shared || ownerId === user.id,
  );
}

const mayEdit = (user: SignedIn, { ownerId }: CannedReply) =>
  ownerId === user.id || user.role === 'manager';

export const cannedPicker: Panel<Ticket> = async (services, user, ticket) => {
  const replies = ticket.canWork ? await repliesFor(services, user) : [];
  return replies.length > 0
    ? { view: 'tickets/canned/picker', data: { ticket, replies } }
    : undefined;
};

export function cannedRoutes(router: Router, services: Services): void {
  const showTicket = ticketPage(services);
  async function editing(req: Request) {
    const user = actor(req);
    const replies = (await repliesFor(services, user)).map((reply) => ({
      ...reply,
      editable: mayEdit(user, reply),
    }));
    const reply = req.params.id
      ? found(replies.find(({ id, editable }) => editable && id === idParam(req)))
      : undefined;
    return { replies, reply, lists: await loadLists(services), hint: PLACEHOLDER_HINT };
  }
  const show: Handler = async (req, res) => res.page('tickets/canned/edit', await editing(req));

  const save = submit(show, async (req, res) => {
    const { replies, reply, lists } = await editing(req);
    const input = parse(replyForm, req.body);
    for (const list of ['status', 'priority'] as const) {
      const id = input[`${list}Id`];
      if (id && !lists.isOffered(list, id))
        throw new InvalidInput({ [`${list}Id`]: `Choose a ${list} from the list` });
    }
    if (
      replies.some(({ id, name }) => id !== reply?.id && caseless(name) === caseless(input.name))
    ) {
      throw new InvalidInput({ name: `There is already a reply called “${input.name}”` });
    }
    if (!reply && replies.length >= MAX_REPLIES)
      throw new InvalidInput({ name: `You can have ${MAX_REPLIES} canned replies` });
    await changingSetup(services, (tx) =>
      tx.call(cannedSave, { ...input, id: reply?.id, ownerId: actor(req).id }),
    );
    res.go('/canned', `Saved “${input.name}”.`);
  });

  const remove: Handler = async (req, res) => {
    const { id, name } = found((await editing(req)).reply);
    await changingSetup(services, (tx) => tx.call(cannedDelete, { id }));
    res.go('/canned', `Deleted “${name}”.`);
  };

  /** Fills in the ticket's form. Nothing happens to the ticket until that is sent. */
  const use: Handler = async (req, res) => {
    const [user, ticket] = [actor(req), await workedTicket(services, req)];
    const reply = (await repliesFor(services, user)).find(
      ({ id }) => id === toId(posted(req, 'cannedId')),
    );
    if (!reply) throw new InvalidInput({ cannedId: 'Choose a canned reply' });
    const fields = {
      statusId: reply.statusId,
      priorityId: reply.priorityId,
      assigneeId: reply.claims && user.id,
    };
    keepForm(req, {
      ...typedIn(req),
      ...Object.fromEntries(
        Object.entries(fields).flatMap(([name, id]) => (id ? [[name, String(id)]] : [])),
      ),
      body: [posted(req, 'body').trimEnd(), filledIn(reply.body, ticket, user.name)]
        .filter(Boolean)
        .join('\n\n'),
      tags: [posted(req, 'tags'), reply.tags].filter(Boolean).join(', '),
      cannedId: '',
    });
    res.go(`/tickets/${ticket.id}#body`);
  };

  const staff = allow(STAFF);
  router
    .get('/canned', staff, async (req, res) => res.page('tickets/canned/index', await editing(req)))
    .get('/canned/new', staff, show)
    .post('/canned', staff, save)
    .get('/canned/:id', staff, show)
    .post('/canned/:id', staff, save)
    .post('/canned/:id/removal', staff, remove)
    .post('/tickets/:id/canned', staff, submit(showTicket, use));
}
