import { Router } from 'express';
import { digest } from '../secrets.ts';
import type { Services } from '../services.ts';
import { tokenGet } from './procedures.ts';

export function apiRoutes({ db }: Services): Router {
  return Router().get('/api/v1/me', async (req, res) => {
    const [, token = ''] = /^Bearer +(\S+)$/i.exec(req.get('Authorization') ?? '') ?? [];
    const { owner } = await db.call(tokenGet, { tokenHash: digest(token) });
    if (owner) res.json(owner);
    else
      res
        .status(401)
        .set('WWW-Authenticate', 'Bearer')
        .json({ title: 'The token is missing or not valid' });
  });
}
