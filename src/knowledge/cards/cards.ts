/** A thank-you card: choose a picture, change it in the editor, and send it. */
import { createReadStream } from 'node:fs';
import { z } from 'zod';
import { Forbidden, InvalidInput } from '../../platform/errors.ts';
import { addFile, readFile } from '../../platform/files/files.ts';
import { longWay } from '../../platform/files/pictures/shapes.ts';
import { UNSCANNED } from '../../platform/files/scanning/scanning.ts';
import { pathOf } from '../../platform/files/store.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { paragraphs } from '../../platform/web/fields.ts';
import type { Panel } from '../../platform/web/panels.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { readTicket, type Ticket } from '../../tickets/core/reading.ts';
import { submissionField } from '../../tickets/core/text.ts';
import { BACKGROUNDS, plainPicture } from './backgrounds.ts';

declare module '../../tickets/core/procedures.ts' {
  interface MessageKinds {
    card: true;
  }
}

export const cardForm = z.object({ body: paragraphs(t('Message'), 2000), formId: submissionField });

async function mayThank(services: Services, user: SignedIn, ticket: Ticket): Promise<boolean> {
  return (
    ticket.requesterId === user.id && !(await loadLists(services, user)).isOpen(ticket.statusId)
  );
}

export const cardOffer: Panel<Ticket> = async (services, user, ticket) => {
  const offered =
    (await mayThank(services, user, ticket)) && !ticket.events.some(({ kind }) => kind === 'card');
  return offered ? { view: 'knowledge/cards/offer', data: { ticket } } : undefined;
};

export async function thankableTicket(
  services: Services,
  user: SignedIn,
  id: number,
): Promise<Ticket> {
  const ticket = await readTicket(services, user, id);
  if (await mayThank(services, user, ticket)) return ticket;
  throw new Forbidden(t('A card is sent by a ticket’s requester, once it is resolved.'));
}

/** A draft of the sender's own, which the editor may change. */
export async function draftPicture(
  services: Services,
  by: SignedIn,
  { background, fileId }: { background: string; fileId: number | undefined },
) {
  const plain = BACKGROUNDS.find(({ id }) => id === background);
  if (plain) {
    const bytes = await plainPicture(plain.colour);
    return addFile(services, by.id, 'thank-you.png', [bytes], 'upload', UNSCANNED);
  }

  const chosen = fileId && (await readFile(services, by, fileId));
  if (!chosen || !chosen.format) throw new InvalidInput({ upload: t('Choose a picture') });
  if (chosen.holder === 'draft') return chosen;
  const bytes = createReadStream(pathOf(services.config, chosen.storedAs, 'large'));
  const name = longWay(chosen) ? 'thank-you.jpg' : 'thank-you.webp';
  return addFile(services, by.id, name, bytes, 'upload', chosen);
}

export async function sendCard(
  services: Services,
  by: SignedIn,
  ticketId: number,
  fileId: number,
  input: z.output<typeof cardForm>,
): Promise<void> {
  await changeTicket(services, by, ticketId, () => ({
    message: { kind: 'card', ...input, fileIds: [fileId] },
    tell: { template: 'thanked', to: 'attendants' },
  }));
}
