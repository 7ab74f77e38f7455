/** A picture that its sender mails again is stored once, and their messages on a ticket share it. */
import { copyFile, readFile } from '../../platform/files/files.ts';
import { isHeld } from '../../platform/files/scanning/states.ts';
import { showsFile } from '../../platform/rich-text/showing.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { eventPictureReplace, eventPicturesHandOver, ticketTextsGet } from './procedures.ts';
import type { Ticket } from './reading.ts';

/** Gives a message its own copies, before it leaves the ticket. Nothing looks different. */
export async function unsharePictures(
  services: Services,
  by: Actor,
  ticket: Ticket,
  eventId: number,
) {
  const message = { ticketId: ticket.id, eventId };
  const { events } = await services.db.call(ticketTextsGet, { ...message, actorId: by.id });
  const own = events.find(({ id }) => id === eventId);
  if (!own?.html) return;
  const others = events.filter((one) => one !== own && one.parentId !== eventId);
  const shared = ticket.files.filter(
    (file) =>
      showsFile(own.html, file.id) &&
      !isHeld(file) &&
      (file.eventId !== eventId || others.some(({ html }) => showsFile(html, file.id))),
  );
  for (const { id: fileId } of shared) {
    const copy = await copyFile(services, own.actorId, await readFile(services, by, fileId));
    await services.db.transaction(async (tx) => {
      await tx.call(eventPicturesHandOver, { ...message, fileIds: [fileId] });
      await tx.call(eventPictureReplace, { ...message, fileId, copyId: copy.id });
    });
  }
}
