/** Each person has one task at a time in the lanes, so that nobody waits for all of another's. */
import { InvalidInput } from '../errors.ts';
import { t } from '../messages/message.ts';
import { KeyedMutex } from '../util/keyed-mutex.ts';

/** Twice the pictures that one message can have. */
export const MAX_WAITING = 200;

export class Turns {
  readonly #mutex = new KeyedMutex();
  readonly #waiting = new Map<number, number>();

  /** `field` is where a form shows the refusal. */
  constructor(private readonly field = '') {}

  async run<T>(personId: number, work: () => Promise<T>, max = MAX_WAITING): Promise<T> {
    const waiting = this.#waiting.get(personId) ?? 0;
    if (waiting >= max) {
      const why = t('{max} of your pictures and pages are being worked on. Try again shortly', {
        max,
      });
      throw new InvalidInput({ [this.field]: why }, 429);
    }
    this.#waiting.set(personId, waiting + 1);
    try {
      return await this.#mutex.run(String(personId), work);
    } finally {
      const left = (this.#waiting.get(personId) ?? 0) - 1;
      if (left > 0) this.#waiting.set(personId, left);
      else this.#waiting.delete(personId);
    }
  }
}

/** Apart from the rest, so that a person's upload doesn't wait for the pages that they are reading. */
export const arrivals = new Turns('upload');
export const drawings = new Turns();
