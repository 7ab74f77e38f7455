import { setTimeout as sleep } from 'node:timers/promises';
import type { RequestHandler } from 'express';
import type { Database } from '../db/database.ts';
import { SECOND } from '../util/time.ts';
import { healthCheck } from './procedures.ts';

export function health(db: Database): RequestHandler {
  return async (_req, res) => {
    const answered = await Promise.race([
      db.call(healthCheck, {}).then(Boolean, () => false),
      sleep(3 * SECOND, false, { ref: false }),
    ]);
    res.status(answered ? 200 : 503).set('Cache-Control', 'no-store');
    res.json({ status: answered ? 'ok' : 'the database does not answer' });
  };
}
