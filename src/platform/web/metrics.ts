import { Router } from 'express';
import type { Services } from '../services.ts';
import { digest } from '../util/secrets.ts';
import { SECOND } from '../util/time.ts';

/** Numbers that are read at each scrape: by the metric's name, its help text and its values by state. */
export type Gauges = () => Promise<Record<string, [help: string, values: Record<string, number>]>>;

/** Without METRICS_SECRET nothing is measured, and there is no such page. */
export async function metrics({ config, log }: Services, gauges: Gauges): Promise<Router> {
  const secret = config.METRICS_SECRET;
  if (!secret) return Router();
  const { collectDefaultMetrics, Gauge, Histogram, Registry } = await import('prom-client');
  const register = new Registry();
  collectDefaultMetrics({ register });
  const requests = new Histogram({
    name: 'deskhand_request_seconds',
    help: 'How long requests took',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2],
    registers: [register],
  });

  return Router()
    .use((req, res, next) => {
      const started = performance.now();
      res.on('finish', () => {
        const route = (req.route as { path?: string } | undefined)?.path ?? 'other';
        requests.observe(
          { method: req.method, route, status: res.statusCode },
          (performance.now() - started) / SECOND,
        );
      });
      next();
    })
    .get('/metrics', async (req, res) => {
      if (digest(req.get('Authorization') ?? '') !== digest(`Bearer ${secret}`))
        return void res.set('WWW-Authenticate', 'Bearer').sendStatus(401);
      const current = new Registry();
      const read = await gauges().catch((error: unknown) =>
        log.warn({ err: error }, 'Could not read the gauges'),
      );
      new Gauge({
        name: 'deskhand_database_up',
        help: 'Whether the database answers',
        registers: [current],
      }).set(read ? 1 : 0);
      for (const [name, [help, values]] of Object.entries(read ?? {})) {
        const gauge = new Gauge({ name, help, labelNames: ['state'], registers: [current] });
        for (const [state, value] of Object.entries(values)) gauge.set({ state }, value);
      }
      res.type(register.contentType).send(await Registry.merge([register, current]).metrics());
    });
}
