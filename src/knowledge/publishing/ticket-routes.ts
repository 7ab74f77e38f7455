import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { toId } from '../../platform/web/fields.ts';
import { posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { ticketPage } from '../../tickets/core/ticket-page.ts';
import { workedTicket } from '../../tickets/core/ticket-request.ts';
import { bestArticle, draftFromTicket, quoteArticle } from './tickets.ts';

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
      toId(posted(req, 'articleId')) ?? (await bestArticle(services, by, posted(req, 'article')));
    const quote = await quoteArticle(services, by, id, posted(req, 'kind') === 'note');
    const body = [posted(req, 'body').trimEnd(), quote].filter(Boolean).join('\n\n');
    keepForm(req, { ...typedIn(req), article: '', body });
    res.go(`/tickets/${ticket.id}#body`);
  };

  const [staff, showTicket] = [allow(STAFF), ticketPage(services)];
  router
    .post('/tickets/:id/draft', staff, submit(showTicket, draft))
    .post('/tickets/:id/article', staff, submit(showTicket, insert));
}
