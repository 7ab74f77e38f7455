import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback. It refuses for good any recipient called "nobody". */
export async function startSmtp({ port = 0, ...options } = {}) {
  const received = [];
  const smtp = { received, down: false, url: '', stop: undefined };
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect: (_session, done) => done(smtp.down ? failure(421, 'Down for maintenance') : null),
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith('nobody@') ? failure(550, 'No such user') : null),
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray());
      const recipients = envelope.rcptTo.map(({ address }) => address);
      received.push({ ...(await simpleParser(raw, { keepCidLinks: true })), raw, recipients });
      done();
    },
    ...options,
  });
  server.on('error', () => undefined);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  smtp.url = `smtp://127.0.0.1:${server.server.address().port}`;
  smtp.stop = () => new Promise((resolve) => server.close(resolve));
  return smtp;
}

function failure(responseCode, message) {
  return Object.assign(new Error(message), { responseCode });
}
