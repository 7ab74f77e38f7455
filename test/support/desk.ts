import { once } from 'node:events';
import { pino } from 'pino';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { CAPABILITIES } from '../../src/app.ts';
import { smtpTokens } from '../../src/channels/mailboxes/oauth.ts';
import { createApp } from '../../src/operations/server/server.ts';
import { hashPassword } from '../../src/people/profiles/passwords.ts';
import { addPerson } from '../../src/people/profiles/people.ts';
import { basePath, parseConfig } from '../../src/platform/config.ts';
import { openDatabase } from '../../src/platform/db/open.ts';
import { smtpTransport } from '../../src/platform/mail/transport.ts';
import { loadLanguages } from '../../src/platform/messages/languages.ts';
import { webServer } from '../../src/platform/web/server.ts';
import { loadLists } from '../../src/setup/lists/lists.ts';
import { saveQueue } from '../../src/setup/queues/queues.ts';
import { emptyStorage, watched } from './database.ts';
import { startSmtp } from './smtp.ts';
import { Visitor } from './visitor.ts';

export const PASSWORD = 'correct horse battery';

/** Tom and Tina work "IT support", and Oscar works "Facilities". */
const CAST = {
  emma: ['employee', 'Emma', 'Clarke'],
  eric: ['employee', 'Eric', 'Dahl'],
  tom: ['technician', 'Tom', 'Okafor'],
  tina: ['technician', 'Tina', 'Nair'],
  oscar: ['technician', 'Oscar', 'Berg'],
  maria: ['manager', 'Maria', 'Santos'],
};

/** The whole product on loopback, with a real database and SMTP server, and a clock to move. */
class Desk {
  ids = {};
  logged = [];
  #offset = 0;

  async start({ env = {}, cast = true, storage, at, smtp } = {}) {
    this.ownsStorage = !storage;
    this.storage = storage ?? (await emptyStorage());
    this.smtp = await startSmtp(smtp);
    const { server, handleWith } = webServer();
    this.server = server;
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    const { port } = this.server.address();
    this.origin = `http://127.0.0.1:${port}`;
    const own = {
      PORT: String(port),
      SMTP_URL: this.smtp.url,
      COMPANY_NAME: 'Acme & Co',
      TIME_ZONE: 'Europe/London',
    };
    this.env = {
      ...this.storage.env,
      ...own,
      ...(typeof env === 'function' ? await env(this) : env),
    };
    const config = parseConfig(this.env);
    this.base = basePath(config);

    const { db, watch } = watched(await openDatabase(config));
    const log = pino({ level: 'warn' }, { write: (line) => this.logged.push(JSON.parse(line)) });
    this.watch = watch;
    this.frozen = at && new Date(at).getTime();
    this.services = {
      capabilities: CAPABILITIES,
      cache: new Map(),
      config,
      db,
      languages: await loadLanguages(config),
      log,
      now: () => new Date((this.frozen ?? Date.now()) + this.#offset),
    };
    this.app = await createApp(this.services, smtpTransport(config, smtpTokens(this.services)));
    handleWith(this.app.handler);
    if (cast) await this.#addCast();
    return this;
  }

  async #addCast() {
    const queue = { name: 'Facilities', description: '', active: true, memberIds: [] };
    const queueIds = {
      tom: [1],
      tina: [1],
      oscar: [await saveQueue(this.services, undefined, queue)],
    };
    for (const [login, [role, firstName, lastName]] of Object.entries(CAST)) {
      this[login] = await this.add(login, {
        role,
        firstName,
        lastName,
        queueIds: queueIds[login] ?? [],
      });
    }
  }

  /** Adds a person, and returns their signed-in browser. */
  async add(login, account = {}) {
    this.ids[login] = await addPerson(this.services, undefined, {
      login,
      firstName: login,
      lastName: 'Tester',
      email: `${login}@example.com`,
      phone: '',
      department: '',
      title: '',
      role: 'employee',
      queueIds: [],
      passwordHash: await hashPassword(PASSWORD, { N: 16, r: 1, p: 1 }),
      ...account,
    });
    return this.signIn(login);
  }

  stranger(headers) {
    return new Visitor(this.origin, headers);
  }

  async signIn(login, password = PASSWORD) {
    const visitor = this.stranger();
    const page = await visitor.submit(`${this.base}/login`, 'Sign in', { login, password });
    if (page.status !== 200) throw new Error(`${login} could not sign in: ${page.text}`);
    return visitor;
  }

  /** Files a ticket through the form, and returns its address. */
  async file(visitor, description, fields = {}) {
    const page = await visitor.submit(`${this.base}/tickets/new`, 'Add ticket', {
      description,
      ...fields,
    });
    const [, id] = /Ticket number is (\d+)/.exec(page.notice) ?? [];
    if (!id) throw new Error(`No ticket was filed: ${page.text}`);
    return `${this.base}/tickets/${id}`;
  }

  async itemId(name) {
    const lists = await loadLists(this.services);
    const all = ['category', 'location', 'priority', 'status'].flatMap((list) => lists.all(list));
    return all.find((item) => item.name === name).id;
  }

  setClock(time) {
    this.#offset = new Date(time) - this.frozen;
  }

  advance(milliseconds) {
    this.#offset += milliseconds;
  }

  /** Runs the jobs that are due, and returns the mail that has arrived since the last call. */
  async mail() {
    await this.app.jobs.runDue();
    return this.smtp.received.splice(0);
  }

  async stop() {
    // A page that is still open may be cut off in mid-request, which is no fault of the desk's.
    const logged = [...this.logged];
    this.server.closeAllConnections();
    this.server.close();
    await this.smtp.stop();
    await this.services?.db.close();
    if (this.ownsStorage) await this.storage.remove();
    const errors = new Set(
      logged.flatMap(({ stack }) => stack?.match(/^\S.*\n.*/gm).join('\n') ?? []),
    );
    if (errors.size > 0 && !this.expectsErrors) throw new Error([...errors].join('\n\n'));
  }
}

/** One desk for all the tests of a file or block. */
export function useDesk(options) {
  const desk = new Desk();
  beforeAll(() => desk.start(typeof options === 'function' ? options() : options));
  afterAll(() => desk.stop());
  return desk;
}

/** A desk for this test alone. */
export function startDesk(options) {
  const desk = new Desk();
  onTestFinished(() => desk.stop());
  return desk.start(options);
}

export const mailTo = (mails, login) =>
  mails.filter(({ recipients }) => recipients.includes(`${login}@example.com`));
export const readers = (mails) =>
  mails.flatMap(({ recipients }) => recipients.map((to) => to.split('@')[0])).sort();
export const numberOf = (path) => Number(path.split('/').at(-1));
