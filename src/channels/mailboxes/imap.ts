import type { ImapFlow } from 'imapflow';
import { isPrivateUrl } from '../../platform/config.ts';
import { Explained } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import { userOf, type Mailbox } from './mailboxes.ts';
import { accessToken } from './oauth.ts';

/** Runs `work` in the mailbox's folder. A password never crosses a network without TLS. */
export async function withMailbox<T>(
  services: Services,
  mailbox: Mailbox,
  work: (client: ImapFlow, validity: string) => Promise<T>,
): Promise<T> {
  const { ImapFlow } = await import('imapflow');
  const { host, port, folder, signIn } = mailbox.settings;
  const proof =
    signIn === 'password'
      ? { pass: mailbox.keys.secret }
      : { accessToken: await accessToken(services, mailbox) };
  const secure = port === 993;
  const local = URL.canParse(`imap://${host}`) && isPrivateUrl(`imap://${host}`);
  const client = new ImapFlow({
    host,
    port,
    secure,
    auth: { user: userOf(mailbox), ...proof },
    logger: false,
    doSTARTTLS: secure ? undefined : !local,
    disableAutoIdle: true,
    connectionTimeout: 15 * SECOND,
    greetingTimeout: 15 * SECOND,
    socketTimeout: 120 * SECOND,
  });
  client.on('error', () => undefined);
  try {
    await client.connect();
    return await work(client, String((await client.mailboxOpen(folder)).uidValidity));
  } catch (cause) {
    const said = (cause as { responseText?: string }).responseText;
    throw said ? new Explained(t('The server said: {said}', { said }), { cause }) : cause;
  } finally {
    client.close();
  }
}
