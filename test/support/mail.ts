import { readFileSync } from 'node:fs';
import { createTransport } from 'nodemailer';
import { receive } from '../../src/channels/inbound/receiving.ts';
import { mailTo } from './desk.ts';

const composer = createTransport({ streamTransport: true, buffer: true });

/** A raw message, as a mail program would write it. */
export async function compose(mail) {
  return (await composer.sendMail({ to: 'it@example.com', subject: 'Help', ...mail })).message;
}

/** An answer to a mail that the desk sent, quoting it as Outlook does. */
export function answer(mail, from, text, more = {}) {
  const history = `From: Acme <it@example.com>\nSent: 3 March 2031 10:00\nTo: ${from}\nSubject: ${mail.subject}\n\n${mail.text}`;
  const threading = {
    inReplyTo: mail.messageId,
    references: [mail.references, mail.messageId].flat(),
  };
  return compose({
    from,
    subject: `RE: ${mail.subject}`,
    text: `${text}\n\n${history}`,
    ...threading,
    ...more,
  });
}

export const sampleMail = (name) => readFileSync(new URL(`mail/${name}.eml`, import.meta.url));

/** Mail to a desk, and what a technician then finds on the ticket. */
export function postOffice(desk) {
  const take = async (raw, source) => receive(desk.services, await raw, source);
  const send = (mail, source) =>
    take(compose({ from: 'emma@example.com', text: 'It broke', ...mail }), source);
  return {
    take,
    send,
    /** A new ticket by mail, with what the desk sent about it: `to('emma')`. */
    async conversation(mail) {
      await desk.mail();
      const { ticketId } = await send(mail);
      const mails = await desk.mail();
      return { ticketId, path: `/tickets/${ticketId}`, to: (login) => mailTo(mails, login)[0] };
    },
    async ticket(id) {
      const page = await desk.maria.get(`/tickets/${id}`);
      const messages = page.$('.message').toArray();
      return {
        page,
        status: page.value('statusId'),
        copied: page
          .all('.chips li')
          .filter((text) => !text.startsWith('#'))
          .sort(),
        /** Such as "Emma Clarke: It broke", or "The desk (note): …". */
        messages: messages.map((element) => {
          const message = page.$(element);
          const by = message.find('.byline strong').text() + (message.is('.note') ? ' (note)' : '');
          return `${by}: ${message.children('.text').text().replace(/\s+/g, ' ').trim()}`;
        }),
      };
    },
  };
}
