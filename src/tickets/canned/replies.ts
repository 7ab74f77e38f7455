import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { attachFiles } from '../../platform/files/files.ts';
import { t } from '../../platform/messages/message.ts';
import { pictureIdsIn, richText } from '../../platform/rich-text/input.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { parse } from '../../platform/web/forms.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { MAX_REPLY_LENGTH, NOT_OFFERED, wordsForm, type ReplyInput } from './form.ts';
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

  const {
    text: body,
    html,
    draftIds,
  } = await richText(services, by, {
    text: input.body,
    html: input.bodyHtml,
    field: 'body',
    max: MAX_REPLY_LENGTH,
    held: pictureIdsIn(old?.html),
  });
  parse(wordsForm, { body });
  await changingSetup(services, async (tx) => {
    const { reply } = await tx.call(cannedSave, {
      ...input,
      body,
      html,
      id: old?.id,
      ownerId: by.id,
    });
    await attachFiles(tx, by.id, draftIds, 'canned', reply.id);
  });
}

export async function deleteReply(services: Services, by: SignedIn, id: number) {
  const reply = await editableReply(services, by, id);
  await changingSetup(services, (tx) => tx.call(cannedDelete, { id }));
  return reply;
}
