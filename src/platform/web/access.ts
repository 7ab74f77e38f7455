import type { RequestHandler } from 'express';
import { Forbidden } from '../errors.ts';
import { isReading, StaleForm } from './csrf.ts';
import { currentPage, withQuery } from './navigation.ts';
import { keepForm } from './unsent-forms.ts';
import type { Role } from './user.ts';

/** Lets only these roles through. A stranger signs in, and comes back to the page and their text. */
export function allow(roles: readonly Role[]): RequestHandler {
  return (req, res, next) => {
    if (!req.user) {
      keepForm(req);
      const page = currentPage(req);
      return res.go(withQuery('/login', { next: page !== '/' && page }));
    }
    if (!roles.includes(req.user.role)) throw new Forbidden();
    if (!isReading(req) && req.formOwner !== req.user.id) throw new StaleForm();
    next();
  };
}
