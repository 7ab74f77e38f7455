import { contentOf } from '../../channels/inbound/content.ts';
import { readMail } from '../../channels/inbound/reading.ts';
import { partOf, textPart } from '../../channels/mime/parts.ts';
import { headerLine, written } from '../../channels/mime/writing.ts';
import { found } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { ticketKinds } from '../../tickets/core/history.ts';
import { drawing } from './pictures.ts';
import type { OpenTicket } from './tickets.ts';

const HTML = `<p>I asked around, and it is <b>not only me</b>:</p>
  <table><tr><th>Desk</th><th>Laptop</th><th>Has it too</th></tr>
  <tr><td>2.14</td><td>LT-2291</td><td>yes</td></tr>
  <tr><td>2.15</td><td>LT-2304</td><td>no</td></tr></table>
  <p>This is all that the screen shows:</p><p><img src="cid:screen" width="320"></p>`;

const WARNING = 'M12 4l9 16H3zM12 10v5M12 17.5v.1';

/** An answer with a table and a picture, read as any mail is. Nobody is told of it. */
export async function addMailedAnswer(services: Services, { id, requester }: OpenTicket) {
  const picture = { name: 'screen.png', cid: 'screen', content: await drawing(WARNING) };
  const headers = Object.entries({
    From: `${requester.name} <${requester.email}>`,
    Subject: `RE: [#${id}]`,
    Date: services.now().toUTCString(),
  }).map(([name, value]) => headerLine(name, value));
  const children = [textPart('text/html', HTML), partOf('image/png', picture)];
  const original = written(partOf('multipart/related', { headers, children }));

  const mail = found(await readMail(original));
  const files = mail.files.map((file) => ({ ...file, bytes: () => [file.content] }));
  const { keep, ...content } = await contentOf(services, requester, { ...mail, files, original });
  await changeTicket(services, requester, id, () => ({
    message: { kind: 'reply', ...content },
    via: ticketKinds('mail'),
    unsent: 'all',
    also: (inside, eventId) => keep(inside, id, eventId),
  }));
}
