import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { NOT_OFFERED, type ReplyInput } from './form.ts';
import { cannedDelete, cannedList, cannedSave, type CannedReply } from './procedures.ts';

const MAX_REPLIES = 200;

const loadAll = cachedSetup(async (db) =>
  (await db.call(cannedList, {})).replies.sort((a, b) => a.name.localeCompare(b.name, 'en')),
);

export async function repliesFor(services: Services, user: SignedIn): Promise<CannedReply[]> {
  return (await loadAll(services, user)).filter(
    ({ shared, ownerId }) => shared || ownerId === user.id,
  );
}

export const mayEdit = (user: SignedIn, { ownerId }: CannedReply) =>
  ownerId === user.id || user.role === 'manager';

export async function editableReply(services: Services, user: SignedIn, id: number) {
  const replies = await repliesFor(services, user);
  return found(replies.find((reply) => reply.id === id && mayEdit(user, reply)));
}

export async function saveReply(
  services: Services,
  by: SignedIn,
  old: CannedReply | undefined,
  input: ReplyInput,
): Promise<void> {
  const [replies, lists] = [await repliesFor(services, by), await loadLists(services)];
  for (const list of ['status', 'priority'] as const) {
    const id = input[`${list}Id`];
    if (id && !lists.isOffered(list, id))
      throw new InvalidInput({ [`${list}Id`]: NOT_OFFERED[list] });
  }
  const { name } = input;
  if (replies.some((other) => other.id !== old?.id && caseless(other.name) === caseless(name)))
    throw new InvalidInput({ name: t('There is already a reply called “{name}”', { name }) });
  if (!old && replies.length >= MAX_REPLIES)
    throw new InvalidInput({ name: t('You can have {max} canned replies', { max: MAX_REPLIES }) });
  await changingSetup(services, (tx) =>
    tx.call(cannedSave, { ...input, id: old?.id, ownerId: by.id }),
  );
}

export async function deleteReply(services: Services, by: SignedIn, id: number) {
  const reply = await editableReply(services, by, id);
  await changingSetup(services, (tx) => tx.call(cannedDelete, { id }));
  return reply;
}
