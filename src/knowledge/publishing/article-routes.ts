import type { Request, Router } from 'express';
import { baseUrl } from '../../platform/config.ts';
import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, line, toId } from '../../platform/web/fields.ts';
import { parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, EVERYONE, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { ticketTextsGet } from '../../tickets/core/procedures.ts';
import { ticketPage } from '../../tickets/core/ticket-page.ts';
import { workedTicket } from '../../tickets/core/ticket-routes.ts';
import { searchAll } from '../../tickets/search/procedures.ts';
import { MAX_WORDS, wordsOf } from '../../tickets/search/terms.ts';
import { readArticle, savePost } from './posts.ts';
import { postList, postVoteSet } from './procedures.ts';
import { asParagraphs } from './rich-text.ts';

export function articleRoutes(router: Router, services: Services): void {
  const showTicket = ticketPage(services);
  const { config, db, now } = services;

  const articleOf = (req: Request, id = idParam(req)) => readArticle(services, actor(req), id);

  const list: Handler = async (req, res) => {
    const [category, page] = [
      parse(line('category', 60), req.query.category ?? ''),
      pageAsked(req),
    ];
    const { posts, categories } = await db.call(postList, {
      actorId: actor(req).id,
      category: category || null,
      now: now(),
      ...slice(page),
    });
    res.page('knowledge/publishing/articles', {
      posts,
      categories,
      category,
      pager: pager(page, posts[0]?.total ?? 0),
    });
  };

  const show: Handler = async (req, res) =>
    res.page('knowledge/publishing/article', {
      post: await articleOf(req),
      fromForm: req.query.from === 'form',
    });

  const vote: Handler = async (req, res) => {
    const [{ id }, answer] = [await articleOf(req), posted(req, 'answer')];
    await db.call(postVoteSet, {
      postId: id,
      personId: actor(req).id,
      helpful: answer !== 'no',
      solvedAt: answer === 'solved' ? now() : null,
    });
    if (answer === 'solved') res.go('/my', 'Good. No ticket was filed.');
    else res.go(`/kb/${id}`, 'Thank you for telling us.');
  };

  /** From the description and the desk's replies, never from notes. It stays hidden until someone publishes it. */
  const draftFromTicket: Handler = async (req, res) => {
    const [by, ticket, lists] = [
      actor(req),
      await workedTicket(services, req),
      await loadLists(services),
    ];
    if (lists.isOpen(ticket.statusId)) throw new InvalidInput({ '': 'Resolve the ticket first' });
    const { events } = await db.call(ticketTextsGet, { actorId: by.id, ticketId: ticket.id });
    const section = (title: string, texts: typeof events) =>
      `<h2>${title}</h2>${asParagraphs(shortened(texts.map(({ body }) => body).join('\n\n'), 20_000))}`;
    const answers = events.filter(
      ({ kind, actorId }) => kind === 'reply' && actorId !== ticket.requesterId,
    );
    const id = await savePost(services, by, {
      blogId: null,
      version: 0,
      staffOnly: false,
      publishedAt: null,
      reviewAt: null,
      ticketId: ticket.id,
      title: shortened(ticket.subject, 200),
      category: shortened(lists.nameOf(ticket.categoryId) ?? '', 60),
      body:
        section(
          'Problem',
          events.filter(({ kind }) => kind === 'filed'),
        ) + section('Solution', answers),
    });
    res.go(
      `/posts/${id}/edit`,
      'Here is a draft. Take out anything personal before you publish it.',
    );
  };

  const insert: Handler = async (req, res) => {
    const ticket = await workedTicket(services, req);
    const words = wordsOf(posted(req, 'article').slice(0, 500)).slice(0, MAX_WORDS);
    const search = { actorId: actor(req).id, words, maxHits: 1, now: now(), skip: 0, take: 1 };
    const id =
      toId(posted(req, 'articleId')) ??
      (await db.call(searchAll, search)).posts.find(({ blogId }) => !blogId)?.id;
    if (!id) throw new InvalidInput({ article: 'No article has those words' });
    const { title, plain, staffOnly, publishedAt } = await articleOf(req, id);
    if (posted(req, 'kind') !== 'note' && (staffOnly || !publishedAt || publishedAt > now())) {
      throw new InvalidInput({
        article: `“${title}” is not for employees to read. It can go into a note`,
      });
    }
    const text = `${title}\n\n${shortened(plain, 5000)}\n\n${baseUrl(config)}/kb/${id}`;
    keepForm(req, {
      ...typedIn(req),
      article: '',
      body: [posted(req, 'body').trimEnd(), text].filter(Boolean).join('\n\n'),
    });
    res.go(`/tickets/${ticket.id}#body`);
  };

  const [everyone, staff] = [allow(EVERYONE), allow(STAFF)];
  router
    .get('/kb', everyone, list)
    .get('/kb/:id', everyone, show)
    .post('/kb/:id/votes', everyone, vote)
    .post('/tickets/:id/draft', staff, submit(showTicket, draftFromTicket))
    .post('/tickets/:id/article', staff, submit(showTicket, insert));
}
