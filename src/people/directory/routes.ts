import type { Router } from 'express';
import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { InvalidInput, NotFound, oneLine } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import { allow } from '../../platform/web/access.ts';
import { choice, line, required } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { withDirectory } from './connection.ts';
import { DirectoryReader } from './entries.ts';
import { mappings, MAX_MAPPINGS, type Mapping } from './groups.ts';
import { lastSync, syncAll } from './sync.ts';

const mappingForm = z.object({
  group: required(line('group', 1000), 'Enter the name of a group'),
  role: z.enum(['technician', 'manager'], 'Choose a role'),
  queueId: choice('Choose a queue from the list'),
});

const keyOf = ({ group, role, queueId }: Mapping) => [role, queueId, group].join();

export function directoryRoutes(router: Router, services: Services): void {
  const { config, db, now } = services;

  const show: Handler = async (req, res) => {
    const previewing = Boolean(config.LDAP_URL) && req.path.endsWith('/preview');
    res.page('people/directory/index', {
      server: config.LDAP_URL,
      minutes: config.LDAP_SYNC_MINUTES,
      mappings: (await mappings.read(db)).map((mapping) => ({ ...mapping, key: keyOf(mapping) })),
      lists: await loadLists(services),
      previewing,
      report: previewing ? await syncAll(services, 'preview') : await lastSync.read(db),
    });
  };

  const configured =
    (handler: Handler): Handler =>
    (req, res) => {
      if (!config.LDAP_URL) throw new NotFound('No directory is set up: LDAP_URL is not set.');
      return handler(req, res);
    };

  const sync: Handler = async (req, res) => {
    const { problem } = await syncAll(services, 'asked', actor(req));
    res.go('/admin/directory', problem ? undefined : 'The sync is done.');
  };

  const addMapping: Handler = async (req, res) => {
    const { queueId = null, ...input } = parse(mappingForm, req.body);
    if (queueId && !(await loadLists(services)).queue(queueId))
      throw new InvalidInput({ queueId: 'Choose a queue from the list' });
    const exists = await withDirectory(config, 4 * SECOND, (client) =>
      new DirectoryReader(client, config, now()).group(input.group),
    ).catch((error: unknown) => {
      throw new InvalidInput({ '': oneLine(error) }, 503);
    });
    if (!exists)
      throw new InvalidInput({
        group: `The directory has no group “${input.group}”, or more than one`,
      });

    const added = { ...input, queueId };
    await audited(
      services,
      { by: actor(req), summary: `Mapped the group “${added.group}” to ${added.role}` },
      async (tx) => {
        const others = (await mappings.read(tx)).filter((other) => keyOf(other) !== keyOf(added));
        if (others.length >= MAX_MAPPINGS)
          throw new InvalidInput({ group: `At most ${MAX_MAPPINGS} groups can be mapped` });
        await mappings.write(tx, [...others, added]);
      },
    );
    res.go('/admin/directory', 'Added. Preview a sync to see what it changes.');
  };

  const removeMapping: Handler = async (req, res) => {
    const key = posted(req, 'key');
    await audited(
      services,
      { by: actor(req), summary: 'Removed a group mapping', detail: key },
      async (tx) => {
        await mappings.write(
          tx,
          (await mappings.read(tx)).filter((mapping) => keyOf(mapping) !== key),
        );
      },
    );
    res.go('/admin/directory', 'Removed.');
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/directory', managers, show)
    .post('/admin/directory/preview', managers, configured(show))
    .post('/admin/directory/syncs', managers, configured(sync))
    .post('/admin/directory/groups', managers, submit(show, configured(addMapping)))
    .post('/admin/directory/groups/removal', managers, removeMapping);
}
