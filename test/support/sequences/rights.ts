/**
 * Who may read which word, as docs/tickets.md and docs/privacy.md say it. It shares no code with
 * the product, and learns from it only whether an action was accepted and what number it gave.
 */
export const [IT, FACILITIES] = [1, 2];

export const PEOPLE = {
  emma: { role: 'employee', queueIds: [] },
  eric: { role: 'employee', queueIds: [] },
  fay: { role: 'employee', queueIds: [] },
  tom: { role: 'technician', queueIds: [IT] },
  tina: { role: 'technician', queueIds: [IT] },
  oscar: { role: 'technician', queueIds: [FACILITIES] },
  maria: { role: 'manager', queueIds: [] },
};

export const SUPPLIER = 'sales@supplier.example';

export const LOGINS = Object.keys(PEOPLE);

export class Rights {
  people = Object.fromEntries(LOGINS.map((login) => [login, { ...PEOPLE[login], active: true }]));
  /** In the order of filing, with those that have been merged. */
  tickets = [];
  /**
   * Each place where a word stands: `{ word, ticket, as, message, author, internal }`. It stands
   * `as` a subject, text, quotation, content (of a file), version, or question (to an approver).
   */
  places = [];
  redacted = [];

  get unmerged() {
    return this.tickets.filter(({ mergedInto }) => !mergedInto);
  }

  survivor(ticket) {
    return ticket.mergedInto ? this.survivor(ticket.mergedInto) : ticket;
  }

  numbered(id) {
    return this.tickets.find((ticket) => ticket.id === id);
  }

  placesOn(ticket) {
    return this.places.filter((place) => place.ticket === ticket);
  }

  works(login, { queueId }) {
    const { active, role, queueIds } = this.people[login];
    return active && (role === 'manager' || queueIds.includes(queueId));
  }

  owns(login, ticket) {
    return this.people[login].active && ticket.requester === login;
  }

  sees(login, ticket) {
    const follows = this.people[login].active && ticket.followers.has(login);
    return follows || this.owns(login, ticket) || this.works(login, ticket);
  }

  reads(login, { ticket, as, author, internal }) {
    if (this.works(login, ticket)) return true;
    if (internal || (as === 'quotation' && author !== login)) return false;
    const approves = this.people[login].active && ticket.approvers.has(login);
    return this.sees(login, ticket) || (approves && ['subject', 'question'].includes(as));
  }

  readable(login, places = this.places) {
    return places.filter((place) => this.reads(login, place)).map(({ word }) => word);
  }

  /** No note is mailed to a requester, even one who works the queue. */
  mailable(login) {
    const places = this.places.filter((one) => !one.internal || one.ticket.requester !== login);
    return this.readable(login, places);
  }

  file(id, { requester, queueId, parent, followers = [] }, subjects) {
    const ticket = { id, requester, queueId, parent, followers: new Set(), approvers: new Set() };
    this.tickets.push(ticket);
    this.copy(ticket, followers);
    for (const word of subjects) this.put(ticket, word, { as: 'subject' });
    return ticket;
  }

  put(ticket, word, place) {
    this.places.push({ word, ticket, as: 'text', ...place });
  }

  copy(ticket, logins) {
    for (const login of logins) ticket.followers.add(login);
    ticket.followers.delete(ticket.requester);
  }

  /** The old subject stays in the history. */
  merge(source, target) {
    for (const place of this.placesOn(source))
      Object.assign(place, { ticket: target }, place.as === 'subject' && { as: 'text' });
    this.copy(target, [source.requester, ...source.followers]);
    source.mergedInto = target;
  }

  split(id, ticket, { message, author }, subject) {
    const requester = this.people[author].role === 'employee' ? author : ticket.requester;
    const made = this.file(id, { requester, queueId: ticket.queueId, parent: ticket }, [subject]);
    for (const place of this.places) if (place.message === message) place.ticket = made;
  }

  followUp(id, closed, requester, firstLine) {
    const readers = [closed.requester, ...closed.followers];
    const followers = readers.filter((login) => this.people[login].active);
    const old = this.placesOn(closed).filter(({ as }) => as === 'subject');
    const subjects = closed.requester === requester ? old.map(({ word }) => word) : [firstLine];
    const { queueId } = closed;
    return this.file(id, { requester, queueId, followers, parent: closed }, subjects);
  }

  redact(login, ticket, word) {
    const children = this.tickets
      .filter(({ parent }) => parent && this.survivor(parent) === ticket)
      .map((child) => this.survivor(child))
      .filter((child) => this.works(login, child));
    const reached = [ticket, ...children];
    this.redacted.push(word);
    this.places = this.places.filter((one) => one.word !== word || !reached.includes(one.ticket));
  }
}
