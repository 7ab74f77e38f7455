import type { Outcome } from '../../platform/db/procedure.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { caseless } from '../../platform/util/text.ts';
import { isOpen, type ListName, type State } from './kinds.ts';
import { listsGet, type Item, type Queue, type Worker } from './procedures.ts';

type Option = Item & { group?: string };

/** How managers have set up the desk: its lists, its queues and who works them. */
export class Lists {
  readonly queues: Queue[];
  readonly workers: Worker[];
  readonly #items: Map<number, Item>;
  readonly #members: Set<string>;
  readonly #views = new Map<string, readonly Option[]>();

  constructor({ items, queues, workers, members }: Outcome<typeof listsGet.results>) {
    this.queues = queues;
    this.workers = workers;
    this.#items = new Map(items.map((item) => [item.id, item]));
    this.#members = new Set(members.map(({ personId, queueId }) => `${personId}:${queueId}`));
  }

  /** Every page asks for the same few selections, so each is made once. */
  #kept(key: string, select: () => Option[]): readonly Option[] {
    let items = this.#views.get(key);
    if (!items) this.#views.set(key, (items = select()));
    return items;
  }

  /** In the managers' order, retired items included. */
  all(list: ListName): readonly Item[] {
    return this.#kept(list, () => [...this.#items.values()].filter((item) => item.list === list));
  }

  #inService({ active, queueId }: Item): boolean {
    return active && (!queueId || Boolean(this.queue(queueId)?.active));
  }

  /** The id, if it is that of an item which is no longer offered. */
  #retired(id: number | null | undefined): number {
    const item = this.#items.get(id ?? 0);
    return item && !this.#inService(item) ? item.id : 0;
  }

  /** What may be chosen: the items in service, and the one that is chosen already. */
  offered(list: ListName, currentId?: number | null): readonly Item[] {
    const retired = this.#retired(currentId);
    return this.#kept(`offered ${list} ${retired}`, () =>
      this.all(list).filter((item) => item.id === retired || this.#inService(item)),
    );
  }

  isOffered(list: ListName, id: number | null, currentId?: number | null): id is number {
    return this.offered(list, currentId).some((item) => item.id === id);
  }

  /** `offered` as options for a select, under their queues' names where there are several. */
  options(list: ListName, currentId?: number | null): readonly Option[] {
    return this.#kept(`options ${list} ${this.#retired(currentId)}`, () => {
      const items = this.offered(list, currentId);
      if (new Set(items.map(({ queueId }) => queueId)).size < 2) return [...items];
      return this.queues.flatMap((queue) =>
        items
          .filter(({ queueId }) => queueId === queue.id)
          .map((item) => ({ ...item, group: queue.name })),
      );
    });
  }

  item(id: number): Item {
    const item = this.#items.get(id);
    if (!item) throw new Error(`There is no list item ${id}`);
    return item;
  }

  nameOf(id: number | null | undefined): string | null {
    return this.#items.get(id ?? 0)?.name ?? null;
  }

  defaultOf(list: ListName): Item | undefined {
    const items = this.offered(list);
    return items.find(({ isDefault }) => isDefault) ?? items[0];
  }

  statusFor(state: State): number {
    const status = this.offered('status').find((item) => item.state === state);
    if (!status) throw new Error(`There is no status for the state ${state}`);
    return status.id;
  }

  stateOf(statusId: number): State {
    return this.item(statusId).state ?? 'open';
  }

  isOpen(statusId: number): boolean {
    return isOpen(this.stateOf(statusId));
  }

  queue(id: number | null): Queue | undefined {
    return this.queues.find((queue) => queue.id === id);
  }

  queueNamed(name: string): Queue {
    const queue = this.queues.find((known) => caseless(known.name) === caseless(name));
    if (queue) return queue;
    throw new Error(
      `There is no queue “${name}”; there are ${this.queues.map((known) => known.name).join(', ')}`,
    );
  }

  queueOf(categoryId: number): Queue {
    const queue = this.queue(this.item(categoryId).queueId);
    if (!queue) throw new Error(`Category ${categoryId} has no queue`);
    return queue;
  }

  isMember(personId: number, queueId: number): boolean {
    return this.#members.has(`${personId}:${queueId}`);
  }

  membersOf(queueId: number): Worker[] {
    return this.workers.filter(({ id }) => this.isMember(id, queueId));
  }

  /** Those who may be given the queue's tickets: its members, and managers. */
  workersOf(queueId: number): Worker[] {
    return this.workers.filter(({ id, role }) => role === 'manager' || this.isMember(id, queueId));
  }

  queuesWorkedBy({ id, role }: Pick<Worker, 'id' | 'role'>): Queue[] {
    return this.queues.filter((queue) => role === 'manager' || this.isMember(id, queue.id));
  }
}

export const loadLists = cachedSetup(async (db) => new Lists(await db.call(listsGet, {})));
