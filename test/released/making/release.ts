/** Runs another build of Deskhand on loopback, with a clock to move. None of this build's code writes. */
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../../support/launch.ts';
import { startSmtp } from '../../support/smtp.ts';
import { Visitor } from '../../support/visitor.ts';

export const PASSWORD = 'correct horse battery';

/** A form that was refused would leave a hole in the fixture. */
class StrictVisitor extends Visitor {
  async request(path, options = {}) {
    const page = await super.request(path, options);
    if (options.method === 'POST' && page.status >= 400)
      throw new Error(`${path} answered ${page.status}: ${page.errors.join('; ') || page.text}`);
    return page;
  }
}

export async function startRelease(checkout, folder, startsAt) {
  const load = (file) => import(pathToFileURL(join(checkout, 'dist', file)).href);
  const { server, handleWith } = (await load('web/server.js')).webServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const smtp = await startSmtp();
  const settings = {
    COMPANY_NAME: 'Acme & Co',
    TIME_ZONE: 'Europe/London',
    MAIL_FROM: 'it@example.com',
    MAIL_DOMAINS: 'example.com',
  };
  const env = { ...settings, DATA_DIR: folder, PORT: String(port), SMTP_URL: smtp.url };
  const config = (await load('config.js')).parseConfig({ ...env, LOG_LEVEL: 'error' });

  let time = new Date(startsAt).getTime();
  const opened = await (await load('commands/services.js')).openServices(config);
  const services = { ...opened, now: () => new Date(time) };
  const transport = (await load('mail/transport.js')).smtpTransport(config);
  const app = await (await load('app.js')).createApp(services, transport);
  handleWith(app.handler);

  const origin = `http://127.0.0.1:${port}`;
  const stranger = () => new StrictVisitor(origin);
  return {
    settings,
    origin,
    smtp,
    stranger,
    now: services.now,
    advance: (minutes) => (time += minutes * 60_000),
    signIn: async (login) =>
      (await stranger().submit('/login', 'Sign in', { login, password: PASSWORD })).visitor,
    receive: async (raw) => (await load('inbound/receiving.js')).receive(services, raw),
    async command(args, input) {
      const ended = await run(args, env, { input, cli: join(checkout, 'dist', 'cli.js') });
      if (ended.code !== 0) throw new Error(ended.stderr);
      return ended.stdout.trim();
    },
    async mail() {
      await app.jobs.runDue();
      time += 60_000;
      await app.jobs.runDue();
      return smtp.received.splice(0);
    },
    async stop() {
      server.closeAllConnections();
      server.close();
      await smtp.stop();
      await services.db.close();
    },
  };
}
