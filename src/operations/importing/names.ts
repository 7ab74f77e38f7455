/** Turns the names in a file into the desk's ids, adding what is missing unless it is a dry run. */
import { addContact } from '../../people/profiles/contacts.ts';
import { searchWords, sparseDetails } from '../../people/profiles/details.ts';
import { personByEmail, personById, personByLogin } from '../../people/profiles/people.ts';
import { personList } from '../../people/profiles/procedures.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless, clipped, folded } from '../../platform/util/text.ts';
import { isEmail, line } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { DESK } from '../../platform/web/user.ts';
import { addItem } from '../../setup/lists/editing.ts';
import type { ListName, State } from '../../setup/lists/kinds.ts';
import { loadLists, type Lists } from '../../setup/lists/lists.ts';
import { saveQueue } from '../../setup/queues/queues.ts';

export interface Named {
  id: number;
  login: string;
  name: string;
  email: string;
}

const itemName = line(t('A name in a list'), 100);

/** `Ann Lee <ann@example.com>`, `CORP\ann`, `CN=Ann Lee,OU=…` or any one of their parts. */
export function partsOf(typed: string, name: string, email: string) {
  const [, before = '', bracketed] = /^([^<]*)<([^>]+)>$/.exec(typed) ?? [];
  const text = (
    bracketed ??
    /^CN=((?:\\.|[^,])+)/i.exec(typed)?.[1]?.replaceAll('\\', '') ??
    typed.replace(/^\S+\\/, '')
  ).trim();
  const isName = /\s/.test(text);
  return {
    login: isName ? '' : text,
    name: (name || (isName ? text : before.replaceAll('"', '')))
      .trim()
      .replace(/^([^,]+), ([^,]+)$/, '$2 $1'),
    email: [email, text].find((one) => isEmail(one) && one.length <= 254) ?? '',
  };
}

export class Names {
  /** How many of each were added, or would be. */
  readonly added = { people: 0, items: 0 };
  readonly #people = new Map<string, Named>();
  readonly #items = new Map<string, number>();

  constructor(
    private readonly services: Services,
    private readonly dryRun: boolean,
    public lists: Lists,
  ) {}

  async find(typed: string, givenName = '', givenEmail = ''): Promise<Named | undefined> {
    const { login, name, email } = partsOf(typed, givenName, givenEmail);
    const exact =
      (login && (await personByLogin(this.services, login))) ||
      (await personByEmail(this.services, email));
    // Two people may share a name, so a name is the last resort.
    if (exact || email || (login && name)) return exact;
    const { people } = await this.services.db.call(personList, {
      ...searchWords(name || login),
      skip: 0,
      take: 50,
    });
    const matches = people.filter((one) => folded(one.name) === folded(name || login));
    if (matches.length > 1)
      throw new InvalidInput({
        '': t('Several people are called “{name}”. Give a login or an address', {
          name: name || login,
        }),
      });
    return matches[0];
  }

  async person(typed: string, givenName = '', givenEmail = ''): Promise<Named> {
    const key = JSON.stringify([typed, givenName, givenEmail]);
    const person =
      this.#people.get(key) ??
      (await this.find(typed, givenName, givenEmail)) ??
      (await this.#addPerson(partsOf(typed, givenName, givenEmail)));
    this.#people.set(key, {
      id: person.id,
      login: person.login,
      name: person.name,
      email: person.email,
    });
    return person;
  }

  async #addPerson({ login, name, email }: Omit<Named, 'id'>): Promise<Named> {
    this.added.people++;
    // A login that is made up from a name must not be one that somebody could sign in with.
    const details = sparseDetails(
      clipped(caseless(login || email || `~${name}`).replace(/[\s\\]/g, '.'), 200),
      name || login.replace(/@.*/, '') || email,
      email,
    );
    if (this.dryRun) return { ...DESK, login, email };
    const id =
      (await personByLogin(this.services, details.login))?.id ??
      (await addContact(this.services, details, details.login === caseless(email)));
    return found(await personById(this.services, id));
  }

  existing(list: ListName, name: string, queueId?: number): number | undefined {
    return this.lists
      .all(list)
      .find(
        (item) => caseless(item.name) === caseless(name) && (!queueId || item.queueId === queueId),
      )?.id;
  }

  async item(
    list: ListName,
    typed: string,
    more: { queueId?: number; state?: State } = {},
  ): Promise<number> {
    const key = JSON.stringify([list, typed, more.queueId]);
    let id = this.#items.get(key);
    if (id !== undefined) return id;
    const name = parse(itemName, typed);
    const usual = this.lists.defaultOf(list);
    id =
      this.existing(list, name, more.queueId) ??
      (await this.#adding(usual?.id ?? 0, () =>
        addItem(this.services, undefined, { list, name, queueId: usual?.queueId, ...more }),
      ));
    this.#items.set(key, id);
    return id;
  }

  async location(typed: string): Promise<number | null> {
    return typed ? this.item('location', typed) : null;
  }

  async queue(typed: string): Promise<number> {
    const name = parse(itemName, typed);
    const id =
      this.#items.get(name) ??
      this.lists.queues.find((queue) => caseless(queue.name) === caseless(name))?.id ??
      (await this.#adding(this.lists.queues[0]?.id ?? 0, () =>
        saveQueue(this.services, undefined, { name, description: '', active: true, memberIds: [] }),
      ));
    this.#items.set(name, id);
    return id;
  }

  async #adding(standIn: number, add: () => Promise<number>): Promise<number> {
    const id = this.dryRun ? standIn : await add();
    this.added.items++;
    this.lists = await loadLists(this.services);
    return id;
  }
}
