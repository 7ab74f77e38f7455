import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { checkbox, choice, email, required } from '../../platform/web/fields.ts';
import { allParsed, parse } from '../../platform/web/forms.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { mailboxKinds } from './kinds.ts';
import { accountForm, loadMailboxes, type Mailbox } from './mailboxes.ts';
import { mailboxDelete, mailboxSave } from './procedures.ts';

const MAX_MAILBOXES = 50;

const mailboxForm = z.object({
  address: required(email(), t('Enter the mailbox’s address')),
  queueId: choice(t('Choose a queue')),
  active: checkbox,
  secret: z
    .string(packed(t('Enter the password or secret')))
    .max(2000, packed(t('That is too long')))
    .default(''),
});

export function readMailbox(posted: unknown) {
  const [input, settings] = allParsed(
    () => parse(mailboxForm, posted),
    () => parse(accountForm, posted),
  );
  return { ...input, settings };
}

type Settings = Mailbox['settings'];

/** A stored secret goes only where it went before. */
const destination = ({ host, port, signIn, clientId, tenant, exchangeUrl }: Settings) =>
  JSON.stringify([host, port, signIn, clientId, tenant, exchangeUrl]);

function assertUsable(settings: Settings): void {
  if (settings.folder.toLowerCase() === settings.doneFolder.toLowerCase())
    throw new InvalidInput({ doneFolder: t('Choose another folder than the one that is read') });
  if (settings.signIn !== 'password' && !settings.clientId)
    throw new InvalidInput({ clientId: t('Enter the client id') });
  if (settings.signIn === 'other' && !(settings.authorizeUrl && settings.exchangeUrl))
    throw new InvalidInput({ authorizeUrl: t('Enter both of the provider’s addresses') });
}

export async function saveMailbox(
  services: Services,
  by: Actor,
  { secret, settings, ...input }: ReturnType<typeof readMailbox>,
  old?: Mailbox,
): Promise<void> {
  const queue = (await loadLists(services)).queue(input.queueId ?? null);
  if (!queue) throw new InvalidInput({ queueId: t('Choose a queue') });
  assertUsable(settings);
  if (!old && (await loadMailboxes(services)).length >= MAX_MAILBOXES)
    throw new InvalidInput({
      address: t('A desk has at most {max} mailboxes', { max: MAX_MAILBOXES }),
    });
  const kept = old && destination(old.settings) === destination(settings) ? old.keys : undefined;
  if (!secret && !kept) throw new InvalidInput({ secret: t('Enter the password or secret') });

  const args = {
    ...input,
    id: old?.id,
    queueId: queue.id,
    account: JSON.stringify(settings),
    secrets: JSON.stringify({ ...kept, ...(secret && { secret }) }),
  };
  const summary = mailboxKinds('mailbox-saved', { address: input.address });
  await audited(services, { by, summary }, (tx) => tx.call(mailboxSave, args));
}

export async function removeMailbox(services: Services, by: Actor, { id, address }: Mailbox) {
  const summary = mailboxKinds('mailbox-removed', { address });
  await audited(services, { by, summary }, (tx) => tx.call(mailboxDelete, { id }));
}
