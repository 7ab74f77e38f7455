import express, { Router, type RequestHandler } from 'express';
import { z } from 'zod';
import { NotFound } from '../../platform/errors.ts';
import { verbatim } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { BODY_LIMIT_MB, type ReportError } from '../../platform/web/error-pages.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { actor } from '../../platform/web/user.ts';
import type { Endpoint, Method } from './endpoint.ts';
import { ENDPOINTS } from './endpoints.ts';
import { tokenGuard } from './guard.ts';
import { once } from './idempotency.ts';
import { openApi } from './openapi.ts';
import { problems } from './problems.ts';

const ROOT = '/api/v1';
const NOTHING = z.object({});

export function apiRoutes(services: Services, report: ReportError): Router {
  const guard = tokenGuard(services);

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
    throw new NotFound(verbatim(`There is no such call. ${ROOT}/openapi.json lists them.`));
  };
  return router.use('/api', unknown, problems(report));
}
