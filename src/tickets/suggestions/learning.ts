/** What a node has learned from the desk's tickets, kept up as they arrive. */
import { readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep, setImmediate as yielding } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { z } from 'zod';
import { storedValue } from '../../platform/db/stored-value.ts';
import { writeFile } from '../../platform/files/store.ts';
import type { Services } from '../../platform/services.ts';
import { KeyedMutex } from '../../platform/util/keyed-mutex.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import { DAY, HOUR } from '../../platform/util/time.ts';
import { Examples, train, type Model } from './classifier.ts';
import { Corpus } from './corpus.ts';
import { historyExtentGet, historyRead } from './procedures.ts';

/** How many of the newest tickets are looked through for similar ones, and teach the categories. */
const [REMEMBERED, TEACHING] = [100_000, 20_000];

interface Trained {
  model?: Model;
  lastId: number;
  examples: number;
  at: number;
}

/** Until a day has passed or a twentieth more has come. A flood retrains a large model only hourly. */
function isUpToDate({ lastId, examples, at }: Trained, newestId: number, now: number): boolean {
  if (newestId < lastId || now - at >= DAY) return false;
  return newestId - lastId <= examples / 20 || (examples > TEACHING / 2 && now - at < HOUR);
}

export const modelFile = ({ config }: Services) => join(config.DATA_DIR, 'categories.model');

/** Changes when words have left the desk, which tells every node to learn afresh. */
const generation = storedValue('learning-generation', z.string().default(''));

export class Learning {
  readonly #mutex = new KeyedMutex();
  #similar = { corpus: new Corpus(), lastId: 0, at: 0 };
  #trained: Trained | undefined;
  #generation: string | undefined;
  #waiting = 0;
  #sliceEnds = 0;
  #stopping: AbortSignal | undefined;

  constructor(private readonly services: Services) {}

  /** Up to date with every ticket. */
  corpus(): Promise<Corpus> {
    return this.#awaited(() => this.#updateCorpus());
  }

  /** Trained on all but the last few tickets. */
  model(): Promise<Model | undefined> {
    return this.#awaited(() => this.#updateModel());
  }

  /** The same, at a pace that leaves the pages nine tenths of the time. */
  async keepUp(stopping: AbortSignal): Promise<void> {
    this.#stopping = stopping;
    const current = await generation.read(this.services.db);
    if (current !== (this.#generation ??= current)) await this.#drop(current);
    await this.#updateModel()
      .then(() => this.#updateCorpus())
      .catch((error: unknown) => {
        if (!stopping.aborted) throw error;
      });
  }

  async forget(): Promise<void> {
    const next = randomToken(9);
    await generation.write(this.services.db, next);
    await this.#awaited(() => this.#drop(next));
  }

  async #drop(current: string): Promise<void> {
    this.#generation = current;
    await this.#mutex.run('corpus', () => {
      this.#similar = { corpus: new Corpus(), lastId: 0, at: 0 };
    });
    await this.#mutex.run('model', async () => {
      this.#trained = undefined;
      await rm(modelFile(this.services), { force: true });
    });
  }

  async #awaited<T>(work: () => Promise<T>): Promise<T> {
    this.#waiting++;
    return work().finally(() => this.#waiting--);
  }

  readonly #breathe = async () => {
    if (performance.now() < this.#sliceEnds) return;
    if (this.#waiting === 0) this.#stopping?.throwIfAborted();
    await (this.#waiting > 0 ? yielding() : sleep(36));
    this.#sliceEnds = performance.now() + 4;
  };

  async *#ticketsAfter(start: number) {
    for (let afterId = start; ;) {
      const { tickets } = await this.services.db.call(historyRead, { afterId, take: 200 });
      for (const ticket of tickets) {
        yield ticket;
        afterId = ticket.id;
        await this.#breathe();
      }
      if (tickets.length < 200) return;
    }
  }

  async #extent(window: number) {
    return (await this.services.db.call(historyExtentGet, { window })).extent;
  }

  /** It starts afresh each day, and so forgets what was merged. */
  #updateCorpus(): Promise<Corpus> {
    return this.#mutex.run('corpus', async () => {
      const now = this.services.now().getTime();
      if (now - this.#similar.at > DAY || this.#similar.corpus.size > 1.5 * REMEMBERED) {
        this.#similar = {
          corpus: new Corpus(),
          lastId: (await this.#extent(REMEMBERED)).beforeId,
          at: now,
        };
      }
      for await (const ticket of this.#ticketsAfter(this.#similar.lastId)) {
        this.#similar.corpus.add(ticket.id, ticket);
        this.#similar.lastId = ticket.id;
      }
      return this.#similar.corpus;
    });
  }

  /** The model is kept in the data folder, so that a restart, or a single piped mail, need not train. */
  #updateModel(): Promise<Model | undefined> {
    return this.#mutex.run('model', async () => {
      const [file, now] = [modelFile(this.services), this.services.now().getTime()];
      const { lastId } = await this.#extent(0);
      const isCurrent = (one?: Trained) => one && isUpToDate(one, lastId, now);
      if (!isCurrent(this.#trained))
        this.#trained = await readFile(file)
          .then((bytes) => deserialize(bytes) as Trained)
          .catch(() => undefined);
      if (isCurrent(this.#trained)) return this.#trained?.model;

      const examples = new Examples();
      for await (const ticket of this.#ticketsAfter((await this.#extent(TEACHING)).beforeId))
        examples.add(ticket, ticket.categoryId);
      const model = await train(examples, this.#breathe);
      this.#trained = { model, lastId, examples: examples.all.length, at: now };
      const temporary = `${file}.${randomToken(6)}`;
      if (model)
        await writeFile(temporary, [serialize(this.#trained)])
          .then(() => rename(temporary, file))
          .catch(() => undefined);
      return model;
    });
  }
}
