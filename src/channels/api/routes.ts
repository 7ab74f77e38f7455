import express, { Router, type ErrorRequestHandler, type RequestHandler } from 'express';
import { z } from 'zod';
import { Forbidden, InvalidInput, NotFound } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { MINUTE, SECOND } from '../../platform/util/time.ts';
import { BODY_LIMIT_MB, explainError, type ReportError } from '../../platform/web/error-pages.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { RateLimit } from '../../platform/web/rate-limit.ts';
import { actor } from '../../platform/web/user.ts';
import { ARTICLES } from './articles.ts';
import { ASSETS } from './assets.ts';
import type { Endpoint, Method } from './endpoint.ts';
import { FILES } from './files.ts';
import { once } from './idempotency.ts';
import { LIST_ITEMS } from './lists.ts';
import { openApi } from './openapi.ts';
import { PEOPLE } from './people.ts';
import { tokenGet } from './procedures.ts';
import { SHOP } from './shop.ts';
import { TICKETS } from './tickets.ts';

export const ENDPOINTS = [
  ...TICKETS,
  ...FILES,
  ...PEOPLE,
  ...LIST_ITEMS,
  ...ARTICLES,
  ...ASSETS,
  ...SHOP,
];

const ROOT = '/api/v1';
const NOTHING = z.object({});

/** RFC 9457. */
function problems(report: ReportError): ErrorRequestHandler {
  return (error: unknown, req, res, next) => {
    if (res.headersSent) return next(error);
    const { title, message: detail, ...explained } = explainError(error, req, report);
    const invalid = error instanceof InvalidInput ? error : undefined;
    const status = invalid?.status ?? explained.status;
    const errors = Object.entries(invalid?.fields ?? {}).flatMap(([field, detail]) =>
      field ? [{ field, detail }] : [],
    );
    res
      .status(status)
      .type('application/problem+json')
      .json({ type: 'about:blank', title, status, detail, errors, reference: req.reference });
  };
}

export function apiRoutes(services: Services, report: ReportError): Router {
  const max = services.config.API_CALLS_A_MINUTE;
  const rate = new RateLimit(services, { name: 'api', max, window: MINUTE });

  const guard =
    ({ roles, reads }: Endpoint): RequestHandler =>
    async (req, res, next) => {
      res.set('Cache-Control', 'no-store');
      const [, token = ''] = /^Bearer +(\S+)$/i.exec(req.get('Authorization') ?? '') ?? [];
      const { owner } = await services.db.call(tokenGet, { tokenHash: digest(token) });
      if (!owner) {
        res.set('WWW-Authenticate', 'Bearer');
        throw new InvalidInput({ '': 'The token is missing or not valid' }, 401);
      }
      req.user = owner;
      const wait = await rate.hit(String(owner.id));
      if (wait > 0) {
        res.set('Retry-After', String(Math.ceil(wait / SECOND)));
        throw new InvalidInput({ '': `A person’s tokens may make ${max} calls a minute` }, 429);
      }
      if (roles && !roles.includes(owner.role))
        throw new Forbidden('The token’s owner may not do this.');
      if (owner.readOnly && !reads && !['GET', 'HEAD'].includes(req.method))
        throw new Forbidden('This token is read-only.');
      next();
    };

  const serve =
    (endpoint: Endpoint): RequestHandler =>
    async (req, res) => {
      const call = {
        req,
        res,
        by: actor(req),
        id: req.params.id ? idParam(req) : 0,
        query: parse(endpoint.query ?? NOTHING, req.query),
        body: parse(endpoint.body?.strict() ?? NOTHING, (req.body ??= {})),
      };
      const work = async (inside: Services) =>
        JSON.stringify(
          endpoint.response.parse(await endpoint.handle({ ...call, services: inside })),
        );
      const key = endpoint.body && !endpoint.reads && req.get('Idempotency-Key');
      const answer = await (key ? once(services, req, key, work) : work(services));
      if (endpoint.bytes !== 'out')
        res
          .status(endpoint.status ?? 200)
          .type('json')
          .send(answer);
    };

  // PowerShell and curl both send JSON under another type unless they are told.
  const json = express.json({ limit: `${BODY_LIMIT_MB}mb`, type: () => true });
  const router = Router().get(
    `${ROOT}/openapi.json`,
    (_req, res) => void res.json(openApi(services.config, ROOT, ENDPOINTS)),
  );
  for (const endpoint of ENDPOINTS) {
    const [method = '', path = ''] = endpoint.route.split(' ');
    router[method.toLowerCase() as Lowercase<Method>](
      ROOT + path,
      guard(endpoint),
      endpoint.body ? [json] : [],
      serve(endpoint),
    );
  }
  const unknown: RequestHandler = () => {
    throw new NotFound(`There is no such call. ${ROOT}/openapi.json lists them.`);
  };
  return router.use('/api', unknown, problems(report));
}
