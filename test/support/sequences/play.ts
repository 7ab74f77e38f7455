/** Plays sequences of actions by several people on a desk, beside a model of their rights. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { DAY, SECOND } from '../../../src/platform/util/time.ts';
import { apiOf } from '../api.ts';
import { ACTIONS } from './actions.ts';
import { LOGINS, PEOPLE, Rights, SUPPLIER } from './rights.ts';
import { planted, wordsIn } from './words.ts';

export const DESK_OPTIONS = { at: '2031-01-06T12:00Z', env: { SESSION_HOURS: '2160' } };

/** `choices` pick the ticket, the person and the rest. One step in eight is tried by anybody. */
const stepOf = (action) =>
  fc.noShrink(fc.record({ action, anybody: fc.nat(7).map((n) => n === 7), choices: fc.nat() }));

const anyAction = fc.constantFrom(
  ...Object.entries(ACTIONS).flatMap(([name, { often = 1 }]) => Array(often).fill(name)),
);

/** Two tickets, and then anything. It shrinks only by leaving steps out. */
export const sequences = fc.noBias(
  fc
    .record({
      first: fc.tuple(stepOf(fc.constant('file')), stepOf(fc.constant('file'))),
      rest: fc.array(stepOf(anyAction), { maxLength: 80, size: 'max' }),
    })
    .map(({ first, rest }) => [...first, ...rest]),
);

/** Plays one sequence after another on the same desk, which takes long to make over TDS. */
export class Player {
  api = {};
  /** The actions that the desk has accepted, in any sequence. */
  /** The mail that suppliers got. */
  supplied = [];
  accepted = new Set();
  #plays = 0;
  #tokens = {};
  #statuses = [];

  constructor(desk) {
    this.desk = desk;
  }

  get active() {
    return LOGINS.filter((login) => this.rights.people[login].active);
  }

  async play(steps) {
    await (this.#plays++ === 0 ? this.#gather() : this.#clear());
    this.rights = new Rights();
    /** What was done, for a person to read. */
    this.story = [];
    /** `{ to, mail, words, denied }`, judged by the rights at the time of sending. */
    this.mails = [];
    for (const [at, step] of steps.entries()) await this.#take(step, at);
    await this.deliver();
  }

  async #take({ action, anybody, choices }, at) {
    const { rights } = this;
    const { may, on = () => true, run } = ACTIONS[action];
    const picked = [];
    const pick = (options) => {
      const option = options[choices % options.length];
      choices = Math.floor(choices / (options.length || 1));
      return option;
    };
    const ticket = pick(rights.unmerged.filter((one) => on(rights, one)));
    if (may && !ticket) return;
    const entitled = this.active.filter((login) => !may || may(rights, login, ticket));
    const by = pick(anybody || entitled.length === 0 ? this.active : entitled);
    const others = rights.unmerged.filter((one) => one !== ticket);

    this.story.push(`${at}. ${action}${may ? `, by ${by} on ${this.nameOf(ticket)}` : ''}`);
    this.#statuses = [];
    this.desk.advance(SECOND);
    const accepted = await run(this, {
      by,
      ticket,
      plant: (kind) => planted(this.#plays, kind, at),
      pick: (options) => picked[picked.push(pick(options)) - 1],
      other: () => picked[picked.push(pick(others)) - 1],
      post: (path, fields) => this.post(by, `/tickets/${ticket.id}/${path}`, fields),
    });
    const details = [...(action === 'file' ? [by] : []), ...picked].map((one) =>
      one?.followers ? this.nameOf(one) : (one?.word ?? one?.to ?? one),
    );
    const outcome = [accepted ? 'done' : 'refused', ...this.#statuses].join(' ');
    this.story.push(`${this.story.pop()} (${details.join(', ')}): ${outcome}`);
    if (!accepted) return;
    expect(entitled, `Those who may ${action}`).toContain(by);
    this.accepted.add(action);
  }

  /** Numbers differ between plays and between engines, and the order of filing does not. */
  nameOf(ticket) {
    return `ticket ${this.rights.tickets.indexOf(ticket) + 1}`;
  }

  async send(login, path, fields = {}) {
    const multipart = 'upload' in fields;
    const body = multipart ? new FormData() : new URLSearchParams();
    for (const [name, value] of Object.entries({ _csrf: this.#tokens[login], ...fields }))
      for (const one of [value].flat()) body.append(name, one);
    const page = await this.desk[login].request(path, { method: 'POST', body, follow: false });
    this.#statuses.push(page.status);
    expect(page.status, `POST ${path}`).toBeLessThan(500);
    return page;
  }

  /** Where the desk leads next, if it accepts the form. */
  async post(login, path, fields) {
    return (await this.send(login, path, fields)).headers.get('location');
  }

  async setAccess(by, login, access) {
    const { status } = await this.api[by](`PATCH /people/${this.desk.ids[login]}`, access);
    if (status !== 200) return false;
    Object.assign(this.rights.people[login], access);
    if (access.active) await this.#admit(login);
    return true;
  }

  /** Sessions last 90 days, so each person signs in again after a long wait. */
  async advance(milliseconds) {
    this.desk.advance(milliseconds);
    if (milliseconds > DAY) for (const login of this.active) await this.#signIn(login);
  }

  async deliver() {
    for (const mail of await this.desk.mail()) {
      if (mail.recipients.includes(SUPPLIER)) {
        this.supplied.push(mail);
        continue;
      }
      const files = mail.attachments.map(({ filename, content }) => `${filename} ${content}`);
      const words = wordsIn([mail.subject, mail.text, mail.html, ...files, mail.raw].join(' '));
      for (const to of mail.recipients.map((address) => address.split('@')[0])) {
        const allowed = this.rights.mailable(to);
        const denied = words.filter((word) => !allowed.includes(word));
        this.mails.push({ to, mail, words, denied });
      }
    }
  }

  async #signIn(login) {
    this.desk[login] = await this.desk.signIn(login);
    this.#tokens[login] = await this.desk[login].token();
  }

  async #admit(login) {
    await this.#signIn(login);
    this.api[login] = await apiOf(this.desk, login);
  }

  async #gather() {
    await this.desk.add('fay');
    for (const login of LOGINS) await this.#admit(login);
  }

  /** Closes every ticket and has the desk delete it as old. Its words are then nobody's to read. */
  async #clear() {
    const { desk, rights } = this;
    for (const login of LOGINS) {
      const back = !rights.people[login].active && { active: true };
      await this.setAccess('maria', login, { queueIds: PEOPLE[login].queueIds, ...back });
    }
    const statusId = await desk.itemId('Closed');
    for (const { id } of (await this.api.maria('GET /tickets?limit=200')).body.items)
      await this.api.maria(`PATCH /tickets/${id}`, { statusId });
    await this.post('maria', '/admin/privacy/retention', { days: 30 });
    await this.advance(31 * DAY);
    await desk.mail();
    await this.post('maria', '/admin/privacy/retention', { days: '' });
    expect(await desk.storage.query('SELECT id FROM ticket')).toEqual([]);
  }
}
