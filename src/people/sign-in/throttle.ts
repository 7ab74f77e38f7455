import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { KeyedMutex } from '../../platform/util/keyed-mutex.ts';
import { MINUTE } from '../../platform/util/time.ts';
import { RateLimit } from '../../platform/web/rate-limit.ts';

/** Pauses an account after five wrong guesses in ten minutes, and an address after a hundred. */
export class Throttle {
  readonly #accounts: RateLimit;
  readonly #addresses: RateLimit;
  readonly #mutex = new KeyedMutex();

  constructor(services: Services) {
    this.#accounts = new RateLimit(services, { name: 'account', max: 5, window: 10 * MINUTE });
    this.#addresses = new RateLimit(services, { name: 'address', max: 100, window: 10 * MINUTE });
  }

  /** Ends an account's pause, when its owner has proved who they are in another way. */
  pardon(account: string): Promise<void> {
    return this.#accounts.forgive(account);
  }

  /**
   * Each attempt is counted before it is checked, so guesses sent together gain nothing. They take
   * turns, so right ones sent together are not mistaken for guesses.
   */
  attempt<T>(account: string, address: string, check: () => Promise<T | undefined>) {
    return this.#mutex.run(account, async () => {
      const wait = (await this.#addresses.hit(address)) || (await this.#accounts.hit(account));
      if (wait) throw new Paused(wait);

      const result = await check().catch(async (error: unknown) => {
        // An attempt that could not be checked was no guess.
        await Promise.all([
          this.#accounts.forgive(account, 1),
          this.#addresses.forgive(address, 1),
        ]);
        throw error;
      });
      if (result)
        await Promise.all([this.#accounts.forgive(account), this.#addresses.forgive(address, 1)]);
      return result;
    });
  }
}

class Paused extends InvalidInput {
  constructor(wait: number) {
    super(
      {
        '': t(
          'Too many wrong attempts. Try again in {minutes, plural, one {# minute} other {# minutes}}',
          { minutes: Math.ceil(wait / MINUTE) },
        ),
      },
      429,
    );
  }
}
