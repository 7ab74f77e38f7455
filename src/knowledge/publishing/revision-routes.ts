import type { Request, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, toId } from '../../platform/web/fields.ts';
import type { Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { pathOf } from './posts.ts';
import { readRevisions, restoreRevision } from './revisions.ts';

export function revisionRoutes(router: Router, services: Services): void {
  const revisionsOf = (req: Request) =>
    readRevisions(
      services,
      actor(req),
      idParam(req),
      toId(req.params.version ?? req.query.version),
    );

  const show: Handler = async (req, res) => {
    const read = await revisionsOf(req);
    res.page('knowledge/publishing/revisions', { ...read, back: pathOf(read.post) });
  };

  const restore: Handler = async (req, res) => {
    const read = await revisionsOf(req);
    const { version, isPrivate } = read.revision;
    await restoreRevision(services, actor(req), read);
    res.go(
      pathOf(read.post),
      isPrivate
        ? t('Restored revision {version}. It is a draft until you publish it.', { version })
        : t('Restored revision {version}.', { version }),
    );
  };

  const everyone = allow(EVERYONE);
  router
    .get('/posts/:id/revisions', everyone, show)
    .post('/posts/:id/revisions/:version', everyone, restore);
}
