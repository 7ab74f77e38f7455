import type { Router } from 'express';
import { NotFound } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { mappings } from './groups.ts';
import { addMapping, keyOf, mappingForm, removeMapping } from './mapping.ts';
import { lastSync, wordsOfReport } from './report.ts';
import { syncAll } from './sync.ts';

export function directoryRoutes(router: Router, services: Services): void {
  const { config, db } = services;

  const show: Handler = async (req, res) => {
    const previewing = Boolean(config.LDAP_URL) && req.path.endsWith('/preview');
    const report = previewing ? await syncAll(services, 'preview') : await lastSync.read(db);
    res.page('people/directory/index', {
      server: config.LDAP_URL,
      minutes: config.LDAP_SYNC_MINUTES,
      mappings: (await mappings.read(db)).map((mapping) => ({ ...mapping, key: keyOf(mapping) })),
      lists: await loadLists(services),
      previewing,
      report: report && wordsOfReport(services, report),
    });
  };

  const configured =
    (handler: Handler): Handler =>
    (req, res) => {
      if (!config.LDAP_URL) throw new NotFound(t('No directory is set up: LDAP_URL is not set.'));
      return handler(req, res);
    };

  const sync: Handler = async (req, res) => {
    const { problem } = await syncAll(services, 'asked', actor(req));
    res.go('/admin/directory', problem ? undefined : t('The sync is done.'));
  };

  const add: Handler = async (req, res) => {
    await addMapping(services, actor(req), parse(mappingForm, req.body));
    res.go('/admin/directory', t('Added. Preview a sync to see what it changes.'));
  };

  const remove: Handler = async (req, res) => {
    await removeMapping(services, actor(req), posted(req, 'key'));
    res.go('/admin/directory', t('Removed.'));
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/directory', managers, show)
    .post('/admin/directory/preview', managers, configured(show))
    .post('/admin/directory/syncs', managers, configured(sync))
    .post('/admin/directory/groups', managers, submit(show, configured(add)))
    .post('/admin/directory/groups/removal', managers, remove);
}
