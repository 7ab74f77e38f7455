import { Router } from 'express';

/** One router with the routes of all, so that a request need not enter and leave each in turn. */
export function joined(...routers: Router[]): Router {
  const all = Router();
  all.stack.push(...routers.flatMap(({ stack }) => stack));
  return all;
}
