import type { Request } from 'express';
import { z } from 'zod';
import { t } from '../messages/message.ts';
import { packed } from '../messages/records.ts';
import { parse } from './forms.ts';

export const PAGE_SIZE = 50;
const LAST_PAGE = 1_000_000;

const pageNumber = z.coerce
  .number(packed(t('The page must be a number')))
  .refine((page) => Number.isInteger(page) && page >= 1 && page <= LAST_PAGE, {
    error: packed(t('The page must be a whole number from 1 to {max, number}', { max: LAST_PAGE })),
  });

export function pageAsked(req: Request): number {
  return pageOf(req.query.page);
}

export function pageOf(given: unknown): number {
  return given === undefined ? 1 : parse(pageNumber, given);
}

/** The `@skip` and `@take` of a list's procedure. */
export function slice(page: number, size = PAGE_SIZE) {
  return { skip: (page - 1) * size, take: size };
}

/** What `platform/pager` shows. */
export function pager(page: number, total: number, size = PAGE_SIZE) {
  const pages = Math.max(1, Math.ceil(total / size));
  return { page, pages, total, first: (page - 1) * size + 1, last: Math.min(page * size, total) };
}

export type Pager = ReturnType<typeof pager>;
