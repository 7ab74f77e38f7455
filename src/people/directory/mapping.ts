/** Managers map the directory's groups to roles and queues. */
import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { InvalidInput, wordsOf } from '../../platform/errors.ts';
import { t, verbatim } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import { choice, line, oneOf, required } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { personKinds } from '../profiles/kinds.ts';
import { withDirectory } from './connection.ts';
import { DirectoryReader } from './entries.ts';
import { mappings, MAX_MAPPINGS, type Mapping } from './groups.ts';
import { directoryKinds } from './kinds.ts';

export const mappingForm = z.object({
  group: required(line(t('Group'), 1000), t('Enter the name of a group')),
  role: oneOf(['technician', 'manager'], t('Choose a role')),
  queueId: choice(t('Choose a queue from the list')).transform((id) => id ?? null),
});

export const keyOf = ({ group, role, queueId }: Mapping) => [role, queueId, group].join();

async function assertGroup({ config, now }: Services, group: string): Promise<void> {
  const exists = await withDirectory(config, 4 * SECOND, (client) =>
    new DirectoryReader(client, config, now()).group(group),
  ).catch((error: unknown) => {
    throw new InvalidInput({ '': verbatim(wordsOf(error)) }, 503);
  });
  if (!exists)
    throw new InvalidInput({
      group: t('The directory has no group “{group}”, or more than one', { group }),
    });
}

export async function addMapping(services: Services, by: Actor, added: Mapping): Promise<void> {
  const { group, role, queueId } = added;
  if (queueId && !(await loadLists(services)).queue(queueId))
    throw new InvalidInput({ queueId: t('Choose a queue from the list') });
  await assertGroup(services, group);

  const summary = directoryKinds('directory-mapped', {
    group,
    role: personKinds(`person-role-${role}`),
  });
  await audited(services, { by, summary }, async (tx) => {
    const others = (await mappings.read(tx)).filter((other) => keyOf(other) !== keyOf(added));
    if (others.length >= MAX_MAPPINGS)
      throw new InvalidInput({
        group: t('At most {max} groups can be mapped', { max: MAX_MAPPINGS }),
      });
    await mappings.write(tx, [...others, added]);
  });
}

export async function removeMapping(services: Services, by: Actor, key: string): Promise<void> {
  const summary = directoryKinds('directory-unmapped');
  const details = [directoryKinds('directory-mapping', { key })];
  await audited(services, { by, summary, details }, async (tx) => {
    const others = (await mappings.read(tx)).filter((mapping) => keyOf(mapping) !== key);
    await mappings.write(tx, others);
  });
}
