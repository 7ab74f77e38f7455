import { createTransport } from 'nodemailer';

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
