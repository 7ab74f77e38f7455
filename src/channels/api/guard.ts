import type { RequestHandler } from 'express';
import { Forbidden, InvalidInput } from '../../platform/errors.ts';
import { verbatim } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { MINUTE, SECOND } from '../../platform/util/time.ts';
import { RateLimit } from '../../platform/web/rate-limit.ts';
import type { Endpoint } from './endpoint.ts';
import { tokenGet } from './procedures.ts';

/** Lets a call through as its token's owner, if they may make it. */
export function tokenGuard(services: Services) {
  const max = services.config.API_CALLS_A_MINUTE;
  const rate = new RateLimit(services, { name: 'api', max, window: MINUTE });

  return ({ roles, reads }: Endpoint): RequestHandler =>
    async (req, res, next) => {
      res.set('Cache-Control', 'no-store');
      const [, token = ''] = /^Bearer +(\S+)$/i.exec(req.get('Authorization') ?? '') ?? [];
      const { owner } = await services.db.call(tokenGet, { tokenHash: digest(token) });
      if (!owner) {
        res.set('WWW-Authenticate', 'Bearer');
        throw new InvalidInput({ '': verbatim('The token is missing or not valid') }, 401);
      }
      req.user = owner;
      const wait = await rate.hit(String(owner.id));
      if (wait > 0) {
        res.set('Retry-After', String(Math.ceil(wait / SECOND)));
        throw new InvalidInput(
          { '': verbatim(`A person’s tokens may make ${max} calls a minute`) },
          429,
        );
      }
      if (roles && !roles.includes(owner.role))
        throw new Forbidden(verbatim('The token’s owner may not do this.'));
      if (owner.readOnly && !reads && !['GET', 'HEAD'].includes(req.method))
        throw new Forbidden(verbatim('This token is read-only.'));
      next();
    };
}
