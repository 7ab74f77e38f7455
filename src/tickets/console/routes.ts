import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { toId } from '../../platform/web/fields.ts';
import { posted, submit, type Handler } from '../../platform/web/forms.ts';
import { currentPage, withQuery } from '../../platform/web/navigation.ts';
import { actor, EVERYONE, STAFF } from '../../platform/web/user.ts';
import { changeTicked } from './bulk.ts';
import { consoleNews, consolePage } from './console-page.ts';
import { queueChoose } from './procedures.ts';

export function consoleRoutes(router: Router, services: Services): void {
  const chooseQueue: Handler = async (req, res) => {
    const queueId = toId(posted(req, 'queue'));
    await services.db.call(queueChoose, { personId: actor(req).id, queueId });
    res.go(withQuery(currentPage(req), { queueId: null, categoryId: null, page: null }));
  };

  const change: Handler = async (req, res) => {
    const { changed, skipped } = await changeTicked(services, actor(req), req.body);
    if (skipped.length > 0) return res.page('tickets/console/skipped', { changed, skipped });
    res.go(
      currentPage(req),
      t('Changed {changed, plural, one {# ticket} other {# tickets}}.', { changed }),
    );
  };

  const [staff, show] = [allow(STAFF), consolePage(services)];
  router
    .get('/console', allow(EVERYONE), show)
    .get('/console/news', staff, consoleNews(services))
    .post('/console/queue', staff, chooseQueue)
    .post('/console/changes', staff, submit(show, change));
}
