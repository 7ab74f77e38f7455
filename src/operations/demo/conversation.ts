import type { Person } from '../../people/profiles/procedures.ts';
import type { Services } from '../../platform/services.ts';
import { DESK, type Actor } from '../../platform/web/user.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import type { Message } from '../../tickets/core/outcome.ts';
import { messageOf } from '../../tickets/core/text.ts';
import { editMessage, readMessage } from '../../tickets/editing/editing.ts';
import type { Envelope } from '../../tickets/side/conversations.ts';
import { saveSignature } from '../../tickets/signatures/signatures.ts';

const steps = (room: string) =>
  `<p>Until this is mended, you can borrow a laptop:</p>
  <ol><li>Come to <b>${room}</b> with your badge.</li>
  <li>Sign in there, and open <code>\\\\files\\home</code> to check that your work is all there.</li></ol>
  <table><tr><th>Day</th><th>Open</th></tr>
  <tr><td>Monday to Thursday</td><td>8:00 to 17:00</td></tr>
  <tr><td>Friday</td><td>8:00 to 14:00</td></tr></table>`;

const SUPPLIER = { name: 'Northfield Support', address: 'support@northfield.example' };

/** A signature, a formatted reply that was edited, and a side conversation. Nothing is mailed. */
export async function addConversation(services: Services, technician: Person, ticketId: number) {
  const signature = `<p><b>${technician.name}</b><br>IT support, extension 4400</p>`;
  await saveSignature(services, technician, { text: '', html: signature });

  async function add(by: Actor, message: Message) {
    let eventId = 0;
    await changeTicket(services, by, ticketId, () => ({
      message,
      unsent: 'all',
      also: (_inside, made) => Promise.resolve((eventId = made ?? 0)),
    }));
    return eventId;
  }

  const written = (room: string) => ({ text: '', html: steps(room) + signature, fileIds: [] });
  const content = await messageOf(services, technician, 'body', written('room 12'));
  const replyId = await add(technician, { kind: 'reply', ...content });
  const reply = await readMessage(services, technician, ticketId, replyId);
  await editMessage(services, technician, reply, written('room 21'));

  const data: Envelope = { subject: 'A case under contract 7730', addresses: [SUPPLIER.address] };
  const parentId = await add(technician, {
    kind: 'side-sent',
    internal: true,
    body: 'Could one of your engineers look at this with us? A colleague can’t work properly.',
    data,
  });
  await add(DESK, {
    kind: 'side-received',
    internal: true,
    body: 'Of course. It is case 55102 with us, and someone will call you tomorrow morning.',
    data: { ...data, from: SUPPLIER },
    parentId,
  });
}
