import type { Router } from 'express';
import { appended, queryIn } from '../../platform/editor/offers.ts';
import type { Offer } from '../../platform/editor/shapes.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { toId } from '../../platform/web/fields.ts';
import { posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { ticketPage } from '../../tickets/core/ticket-page.ts';
import { workedTicket } from '../../tickets/core/ticket-request.ts';
import { readArticle } from './posts.ts';
import { articlesStarting, articlesWith, isForEmployees, quoteOf } from './quoting.ts';
import { draftFromTicket } from './tickets.ts';

export function ticketArticleRoutes(router: Router, services: Services): void {
  const draft: Handler = async (req, res) => {
    const id = await draftFromTicket(services, actor(req), await workedTicket(services, req));
    res.go(
      `/posts/${id}/edit`,
      t('Here is a draft. Take out anything personal before you publish it.'),
    );
  };

  const insert: Handler = async (req, res) => {
    const [by, ticket] = [actor(req), await workedTicket(services, req)];
    const id =
      toId(posted(req, 'articleId')) ??
      (await articlesWith(services, by, posted(req, 'article')))[0];
    if (!id) throw new InvalidInput({ article: t('No article has those words') });
    const article = await readArticle(services, by, id);
    if (posted(req, 'kind') !== 'note' && !isForEmployees(services, article))
      throw new InvalidInput({
        article: t('“{title}” is not for employees to read. It can go into a note', {
          title: article.title,
        }),
      });
    const body = await appended(services, req, 'body', await quoteOf(services, article));
    keepForm(req, { ...typedIn(req), article: '', ...body });
    res.go(`/tickets/${ticket.id}#body`);
  };

  const offers: Handler = async (req, res) => {
    const [by, typed] = [actor(req), queryIn(req)];
    await workedTicket(services, req);
    const ids = await articlesStarting(services, by, typed);
    const found: Offer[] = [];
    for (const id of ids) {
      const article = await readArticle(services, by, id);
      const isOpen = isForEmployees(services, article);
      if (!isOpen && req.query.kind !== 'note') continue;
      const kind = isOpen ? t('Article') : t('Article, not for employees');
      const detail = services.languages.of(req).text(kind);
      found.push({ name: article.title, detail, ...(await quoteOf(services, article)) });
    }
    res.json(found);
  };

  const [staff, showTicket] = [allow(STAFF), ticketPage(services)];
  router
    .get('/tickets/:id/article', staff, offers)
    .post('/tickets/:id/draft', staff, submit(showTicket, draft))
    .post('/tickets/:id/article', staff, submit(showTicket, insert));
}
