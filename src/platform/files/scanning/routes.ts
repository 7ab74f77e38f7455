import type { Router } from 'express';
import { t } from '../../messages/message.ts';
import type { Services } from '../../services.ts';
import { allow } from '../../web/access.ts';
import { idParam } from '../../web/fields.ts';
import { posted, submit, type Handler } from '../../web/forms.ts';
import { localPath } from '../../web/navigation.ts';
import { pageAsked, pager, slice } from '../../web/paging.ts';
import { actor, MANAGERS } from '../../web/user.ts';
import type { ChangingFile } from '../files.ts';
import { quarantineList } from './procedures.ts';
import { discardFile, releaseFile } from './quarantine.ts';

export const QUARANTINE = '/admin/quarantine';

export function quarantineRoutes(router: Router, services: Services, changing: ChangingFile): void {
  const list: Handler = async (req, res) => {
    const page = pageAsked(req);
    const { files } = await services.db.call(quarantineList, slice(page));
    res.page('platform/files/quarantine', {
      files,
      scans: Boolean(services.config.CLAMD_URL),
      pager: pager(page, files[0]?.total ?? 0),
    });
  };

  const release: Handler = async (req, res) => {
    await releaseFile(services, actor(req), idParam(req), changing);
    res.go(localPath(posted(req, 'next') || QUARANTINE), t('The file is released.'));
  };

  const discard: Handler = async (req, res) => {
    await discardFile(services, actor(req), idParam(req), changing);
    res.go(QUARANTINE, t('The file is gone for good.'));
  };

  const managers = allow(MANAGERS);
  router
    .get(QUARANTINE, managers, list)
    .post(`${QUARANTINE}/:id/release`, managers, submit(list, release))
    .post(`${QUARANTINE}/:id/removal`, managers, submit(list, discard));
}
