import type { Router } from 'express';
import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { choice, line, oneOf, unlessEmpty } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { pageAsked } from '../../platform/web/paging.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { search } from './search.ts';

const searchQuery = z.object({
  q: line(t('Search'), 500),
  state: unlessEmpty(oneOf(['open', 'done'], t('There is no such state'))),
  queueId: choice(t('There is no such queue')),
  categoryId: choice(t('There is no such category')),
  assigneeId: choice(t('There is no such technician')),
});

export function searchRoutes(router: Router, services: Services): void {
  router.get('/search', allow(EVERYONE), async (req, res) => {
    const [user, query] = [actor(req), parse(searchQuery, req.query)];
    const results = await search(services, user, query, pageAsked(req));
    res.page('tickets/search/index', { query, lists: await loadLists(services, user), ...results });
  });
}
