import type { z } from 'zod';
import { unmergedPerson } from '../../people/profiles/merging.ts';
import { personById, survivorOf, updatePerson } from '../../people/profiles/people.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { verbatim } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import type { accountChanges } from './person-shapes.ts';

export const readPerson = async (services: Services, personId: number) =>
  found(await survivorOf(services, await personById(services, personId)));

export async function assertLineManager(
  services: Services,
  managerId?: number | null,
  personId?: number,
) {
  if (!managerId) return;
  const manager = await personById(services, managerId);
  if (!manager || manager.mergedIntoId || managerId === personId) {
    throw new InvalidInput({
      lineManagerId: verbatim('The line manager must be another person of this desk'),
    });
  }
}

export async function changePerson(
  services: Services,
  by: SignedIn,
  id: number,
  changes: Partial<z.output<typeof accountChanges>>,
): Promise<void> {
  const [before, lists] = [await unmergedPerson(services, id), await loadLists(services, by)];
  const owned =
    before.source === 'directory' &&
    Object.keys(changes).find((name) => !['role', 'active', 'queueIds'].includes(name));
  if (owned)
    throw new InvalidInput({ [owned]: verbatim('This person’s details come from the directory') });
  if (changes.outside && before.source !== 'contact')
    throw new InvalidInput({
      outside: verbatim('Someone who can sign in is not an outside contact'),
    });
  await assertLineManager(services, changes.lineManagerId, id);
  const queueIds = lists.queues
    .map((queue) => queue.id)
    .filter((queueId) => lists.isMember(id, queueId));
  await updatePerson(services, by, before, { ...before, queueIds, ...changes });
}
