/**
 * What people do. `may` names the right that an action takes, and `on` the tickets that it suits.
 * `run` sends it, and if the desk accepts it, tells the model and returns true.
 */
import { expect } from 'vitest';
import { DAY, dayOf, HOUR, MINUTE } from '../../../src/platform/util/time.ts';
import { numberOf } from '../desk.ts';
import { answer, postOffice } from '../mail.ts';
import { FACILITIES, IT, LOGINS, PEOPLE, SUPPLIER } from './rights.ts';
import { wordsIn } from './words.ts';

const CATEGORIES = { [IT]: 'General', [FACILITIES]: 'Facilities' };
const TECHNICIANS = ['tom', 'tina', 'oscar'];
const STATUSES = ['In progress', 'Waiting for requester', 'Resolved', 'Closed', 'Closed'];

const sees = (rights, login, ticket) => rights.sees(login, ticket);
const works = (rights, login, ticket) => rights.works(login, ticket);
const owns = (rights, login, ticket) => rights.owns(login, ticket);
const copies = (...args) => works(...args) || owns(...args);
const manages = (rights, login) => rights.people[login].role === 'manager';

const repliesOn = (rights, ticket) =>
  rights.placesOn(ticket).filter(({ word, message, internal }) => word === message && !internal);

/** The ticket where an answer went, which may be a follow-up that it began. */
async function landing({ rights, api }, id, login, word) {
  if (rights.numbered(id)) return rights.numbered(id);
  const { followUpOf } = (await api.maria(`GET /tickets/${id}`)).body;
  return rights.followUp(id, rights.numbered(followUpOf), login, word);
}

async function write(play, { by, ticket, post, plant }, kind, attached) {
  const [body, name, content] = [kind, 'name', 'content'].map(plant);
  const upload = attached ? { upload: new File([content], `${name}.txt`) } : {};
  const next = await post('messages', { kind, body, ...upload });
  if (!next) return false;
  const place = { message: body, author: by, internal: kind === 'note' };
  const target = place.internal ? ticket : await landing(play, numberOf(next), by, body);
  play.rights.put(target, body, place);
  if (attached) {
    play.rights.put(target, name, place);
    play.rights.put(target, content, { ...place, as: 'content' });
  }
  return true;
}

const setting = (field, names) => ({
  may: works,
  run: async ({ desk }, { post, pick }) =>
    post('details', { [field]: await desk.itemId(pick(names)) }),
});

/** A technician changes a reply of their own. `change` says which of its words become internal. */
const mending = (change) => ({
  often: 2,
  may: works,
  async run(play, step) {
    const { rights, api } = play;
    const { by, ticket } = step;
    if (!works(rights, by, ticket) || !(await write(play, step, 'reply', true))) return false;
    const reply = repliesOn(rights, ticket).findLast(({ author }) => author === by);
    const { comments } = (await api.maria(`GET /tickets/${ticket.id}`)).body;
    const comment = reply && comments.find(({ body }) => body.includes(reply.word));
    const changed = comment && (await change(play, step, comment.id, reply));
    if (!changed) return false;
    const places = rights.places.filter(({ message }) => message === reply.message);
    for (const place of places) {
      if (changed.hidden(place))
        Object.assign(place, { internal: true, as: changed.as ?? place.as });
      place.message = changed.word ?? place.message;
    }
    if (changed.word) rights.put(ticket, changed.word, { message: changed.word, author: by });
    return true;
  },
});

export const ACTIONS = {
  file: {
    often: 2,
    async run(play, { by, plant, pick }) {
      const [subject, description] = ['subject', 'description'].map(plant);
      const queueId = pick([IT, FACILITIES]);
      const employees = play.active.filter((login) => PEOPLE[login].role === 'employee');
      const requester = employees.includes(by) ? by : pick([...employees, by]);
      const path = await play.desk.file(play.desk[by], description, {
        subject,
        userLogin: requester,
        categoryId: CATEGORIES[queueId],
      });
      const ticket = play.rights.file(numberOf(path), { requester, queueId }, [subject]);
      play.rights.put(ticket, description);
      return true;
    },
  },
  reply: { often: 3, may: sees, run: (play, step) => write(play, step, 'reply') },
  note: { often: 2, may: works, run: (play, step) => write(play, step, 'note') },
  'reply with a file': { may: sees, run: (play, step) => write(play, step, 'reply', true) },
  'note with a file': {
    often: 2,
    may: works,
    run: (play, step) => write(play, step, 'note', true),
  },
  'reply a month after closing': {
    may: sees,
    async run(play, step) {
      await play.post('maria', `/tickets/${step.ticket.id}/closure`);
      await play.advance(31 * DAY);
      return write(play, step, 'reply');
    },
  },
  claim: { may: works, run: (_, { post }) => post('claim') },
  assign: {
    may: works,
    run({ desk, rights }, { ticket, post, pick }) {
      const assignee = pick(LOGINS.filter((login) => rights.works(login, ticket)));
      return post('details', { assigneeId: desk.ids[assignee] });
    },
  },
  move: {
    often: 2,
    may: works,
    async run({ desk }, { ticket, post }) {
      const queueId = ticket.queueId === IT ? FACILITIES : IT;
      const moved = await post('details', { categoryId: await desk.itemId(CATEGORIES[queueId]) });
      if (moved) ticket.queueId = queueId;
      return moved;
    },
  },
  'set status': { often: 2, ...setting('statusId', STATUSES) },
  'set priority': setting('priorityId', ['Urgent', 'Low']),
  tag: {
    may: works,
    async run({ rights }, { ticket, post, plant }) {
      const tags = plant('tag');
      const tagged = await post('details', { tags });
      if (tagged) rights.put(ticket, tags, { internal: true });
      return tagged;
    },
  },
  snooze: {
    may: works,
    async run({ desk }, { ticket, post }) {
      const stored = async () =>
        JSON.stringify(
          await desk.storage.query(`SELECT snoozed_until FROM ticket WHERE id = ${ticket.id}`),
        );
      const before = await stored();
      await post('details', { snooze: dayOf(new Date(+desk.services.now() + 2 * DAY), 'UTC') });
      // A snooze that changes nothing, as of a closed ticket, is accepted from anyone who sees it.
      return (await stored()) !== before;
    },
  },
  'copy in': {
    often: 2,
    may: copies,
    async run({ rights }, { by, ticket, post, pick }) {
      const copy = pick(LOGINS.filter((login) => login !== by));
      const copied = await post('followers', { copy });
      if (copied) rights.copy(ticket, [copy]);
      return copied;
    },
  },
  'copy out': {
    may: sees,
    on: (_, { followers }) => followers.size > 0,
    async run({ desk, rights }, { by, ticket, post, pick }) {
      const leaving = copies(rights, by, ticket) ? pick([...ticket.followers]) : by;
      const left = await post('followers', { unfollow: desk.ids[leaving] });
      if (left) ticket.followers.delete(leaving);
      return left;
    },
  },
  merge: {
    often: 2,
    may: works,
    async run(play, { by, ticket, post, other }) {
      const target = other();
      if (!target) return false;
      const asked = { other: target.id };
      const preview = await play.send(by, `/tickets/${ticket.id}/merge/preview`, asked);
      const told = preview.$('[name=told]').map((_, input) => input.attribs.value);
      const merged = await post('merge', { ...asked, told: told.toArray() });
      if (merged) play.rights.merge(ticket, target);
      return merged;
    },
  },
  split: {
    may: works,
    on: (rights, ticket) => repliesOn(rights, ticket).length > 0,
    async run({ rights, api }, { ticket, post, pick, plant }) {
      const [reply, subject] = [pick(repliesOn(rights, ticket)), plant('subject')];
      const { comments } = (await api.maria(`GET /tickets/${ticket.id}`)).body;
      const comment = comments.find(({ body }) => body.includes(reply.word));
      const next = comment && (await post(`split/${comment.id}`, { subject }));
      if (next) rights.split(numberOf(next), ticket, reply, subject);
      return next;
    },
  },
  edit: mending(async (_, { post, plant }, id, reply) => {
    const word = plant('edit');
    const edited = await post(`messages/${id}/edit`, { body: word });
    return edited && { hidden: ({ word }) => word === reply.word, word, as: 'version' };
  }),
  withdraw: mending(
    async (_, { post }, id) => (await post(`messages/${id}/withdrawal`)) && { hidden: () => true },
  ),
  'write to a supplier, who answers': {
    may: works,
    async run(play, { ticket, post, plant }) {
      const [subject, body, reply] = ['subject', 'question', 'answer'].map(plant);
      if (!(await post('side', { to: SUPPLIER, subject, body }))) return false;
      for (const word of [subject, body]) play.rights.put(ticket, word, { internal: true });
      await play.deliver();
      const mail = play.supplied.at(-1);
      expect(new Set(wordsIn(mail.subject + mail.text))).toEqual(new Set([subject, body]));
      await postOffice(play.desk).take(answer(mail, SUPPLIER, reply));
      play.rights.put(ticket, reply, { internal: true });
      return true;
    },
  },
  link: { may: works, run: (_, { post, other }) => post('links', { other: other()?.id ?? '' }) },
  'change requester': {
    may: works,
    async run({ rights }, { ticket, post, pick }) {
      const requester = pick(LOGINS);
      const changed = await post('requester', { requester });
      if (changed) rights.copy(Object.assign(ticket, { requester }), []);
      return changed;
    },
  },
  'ask for approval': {
    may: works,
    async run({ rights }, { by, ticket, post, pick, plant }) {
      const approver = pick(LOGINS.filter((login) => ![by, ticket.requester].includes(login)));
      const question = plant('question');
      const asked = await post('approvals', { approver, question });
      if (asked) {
        ticket.approvers.add(approver);
        rights.put(ticket, question, { as: 'question' });
      }
      return asked;
    },
  },
  redact: {
    may: works,
    on: (rights, ticket) => rights.placesOn(ticket).some(({ as }) => as !== 'content'),
    async run({ rights }, { by, ticket, post, pick }) {
      const { word } = pick(rights.placesOn(ticket).filter(({ as }) => as !== 'content'));
      const redacted = await post('strike', { secret: word });
      if (redacted) rights.redact(by, ticket, word);
      return redacted;
    },
  },
  'resolve and rate': {
    may: owns,
    async run(play, { by, ticket, plant }) {
      const [path, body] = [`/tickets/${ticket.id}`, plant('comment')];
      await play.post('maria', `${path}/messages`, { then: 'resolved' });
      const [link] = /\/ratings\?token=[\w.-]+/.exec((await play.desk[by].get(path)).html) ?? [];
      const rated = link && (await play.post(by, link, { score: 2, body }));
      if (rated) play.rights.put(ticket, body);
      return rated;
    },
  },
  /** Any mail that the desk has sent, however its reader's rights have changed since. */
  'answer a mail': {
    often: 2,
    async run(play, { pick, plant }) {
      const { desk, rights } = play;
      await play.deliver();
      const sent = pick(play.mails.filter(({ mail }) => mail.subject.startsWith('[#')));
      if (!sent) return false;
      const { to, mail } = sent;
      const about = rights.survivor(rights.numbered(Number(/\d+/.exec(mail.subject))));
      const internal = /stays internal/.test(mail.text) || !rights.sees(to, about);
      const word = plant('answer');
      const raw = answer(mail, `${to}@example.com`, word);
      const { outcome, ticketId } = await postOffice(desk).take(raw);
      if (outcome === 'held') return false;
      const target = internal ? about : await landing(play, ticketId, to, word);
      const place = { message: word, author: to, internal };
      rights.put(target, word, place);
      for (const quoted of wordsIn(mail.subject + mail.text))
        rights.put(target, quoted, { ...place, as: 'quotation' });
      return true;
    },
  },
  'change queues': {
    may: manages,
    run: (play, { by, pick }) =>
      play.setAccess(by, pick(TECHNICIANS), {
        queueIds: pick([[], [IT], [FACILITIES], [IT, FACILITIES]]),
      }),
  },
  'deactivate or reactivate': {
    may: manages,
    run(play, { by, pick }) {
      const gone = LOGINS.find((login) => !play.active.includes(login));
      const login = gone ?? pick(LOGINS.filter((one) => one !== 'maria'));
      return play.setAccess(by, login, { active: login === gone });
    },
  },
  /** Long enough to end a snooze, to close what is resolved, and for an answer to come late. */
  wait: {
    often: 2,
    async run(play, { pick }) {
      await play.advance(pick([MINUTE, HOUR, 8 * DAY, 31 * DAY, 31 * DAY]));
      await play.deliver();
      return true;
    },
  },
};
