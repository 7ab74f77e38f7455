import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ImapFlow } from 'imapflow';
import { onTestFinished } from 'vitest';
import { startDaemon } from './daemon.ts';
import { freePort } from './program.ts';

export const MAILBOX = { address: 'it@example.com', host: '127.0.0.1', secret: 'imap-password' };

/** Dovecot on loopback, with one mailbox. It needs root, to become `nobody`. */
export async function startDovecot(provider) {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-dovecot-'));
  const port = await freePort();
  chmodSync(folder, 0o777);
  const introspection = `introspection_mode = post\nintrospection_url = ${provider?.origin}/introspect`;
  writeFileSync(
    join(folder, 'oauth.conf'),
    `${introspection}\nactive_attribute = active\nactive_value = true\n`,
  );
  const block = (name, ...lines) => `${name} {\n${lines.join('\n')}\n}`;
  const settings = [
    ...[`base_dir = ${folder}/run`, `state_dir = ${folder}/state`, 'log_path = /dev/stderr'],
    ...['protocols = imap', 'listen = 127.0.0.1', 'ssl = no', 'disable_plaintext_auth = no'],
    ...[
      `auth_mechanisms = plain${provider ? ' xoauth2 oauthbearer' : ''}`,
      'auth_failure_delay = 0',
      `mail_location = maildir:${folder}/mail`,
    ],
    block('service imap-login', 'chroot =', block('inet_listener imap', `port = ${port}`)),
    block('service anvil', 'chroot ='),
    provider
      ? block(
          'passdb',
          'driver = oauth2',
          'mechanisms = xoauth2 oauthbearer',
          `args = ${folder}/oauth.conf`,
        )
      : '',
    block('passdb', 'driver = static', 'mechanisms = plain', `args = password=${MAILBOX.secret}`),
    block('userdb', 'driver = static', `args = uid=nobody gid=nogroup home=${folder}`),
  ];
  writeFileSync(join(folder, 'dovecot.conf'), `${settings.join('\n')}\n`);

  let daemon;
  const dovecot = {
    port,
    folder,
    start: async () =>
      (daemon = await startDaemon('dovecot', ['-F', '-c', join(folder, 'dovecot.conf')], port)),
    stop: () => daemon.stop(),
    async use(work) {
      const client = new ImapFlow({
        host: '127.0.0.1',
        port,
        secure: false,
        auth: { user: MAILBOX.address, pass: MAILBOX.secret },
        logger: false,
      });
      await client.connect();
      return work(client).finally(() => client.close());
    },
    deliver: (raw) => dovecot.use(async (client) => client.append('INBOX', await raw)),
    count: (name) =>
      dovecot.use(async (client) => (await client.status(name, { messages: true })).messages),
  };
  await dovecot.start();
  onTestFinished(async () => {
    await dovecot.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  return dovecot;
}
