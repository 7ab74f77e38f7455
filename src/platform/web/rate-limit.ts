import type { Services } from '../services.ts';
import { digest } from '../util/secrets.ts';
import { after } from '../util/time.ts';
import { rateCount, rateForgive } from './procedures.ts';

/** At most `max` hits for each key in a window, counted across all nodes. */
export class RateLimit {
  constructor(
    private readonly services: Services,
    private readonly limit: { name: string; max: number; window: number },
  ) {}

  /** Counts a hit. Returns the milliseconds to wait when it was one too many, else 0. */
  async hit(key: string): Promise<number> {
    const now = this.services.now();
    const { rate } = await this.services.db.call(rateCount, {
      keyHash: this.hash(key),
      now,
      endsAt: after(now, this.limit.window),
    });
    return rate.hits > this.limit.max ? rate.endsAt.getTime() - now.getTime() : 0;
  }

  /** Takes back `hits` hits, or all of them. */
  async forgive(key: string, hits?: number): Promise<void> {
    await this.services.db.call(rateForgive, { keyHash: this.hash(key), hits });
  }

  private hash(key: string): string {
    return digest(`${this.limit.name}:${key}`);
  }
}
