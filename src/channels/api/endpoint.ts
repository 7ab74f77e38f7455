/** One declaration of a call serves the router, the checks on its input, and the OpenAPI document. */
import type { Request, Response } from 'express';
import { z } from 'zod';
import type { Services } from '../../platform/services.ts';
import { MAX_ID } from '../../platform/web/fields.ts';
import type { Role, SignedIn } from '../../platform/web/user.ts';

interface Call<Q, B> {
  services: Services;
  by: SignedIn;
  /** The `:id` of the path. */
  id: number;
  query: Q;
  body: B;
  req: Request;
  res: Response;
}

type Input = z.ZodObject;

export type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';

export interface Endpoint<
  Q extends Input = Input,
  B extends Input = Input,
  R extends z.ZodType = z.ZodType,
> {
  route: `${Method} /${string}`;
  summary: string;
  /** Everyone, if left out. */
  roles?: readonly Role[];
  query?: Q;
  body?: B;
  /** Which way a file's bytes go, in place of JSON. */
  bytes?: 'in' | 'out';
  /** A POST that changes nothing. */
  reads?: boolean;
  status?: 201 | 204;
  /** Whatever the handler returns beyond this shape is left out. */
  response: R;
  handle(call: Call<z.output<Q>, z.output<B>>): Promise<z.input<R>>;
}

export function endpoint<Q extends Input, B extends Input, R extends z.ZodType>(
  declared: Endpoint<Q, B, R>,
): Endpoint {
  return declared;
}

/** Of a PATCH's body, the fields that were sent. */
export function given<B extends object>({ body, req }: { body: B; req: Request }): Partial<B> {
  return Object.fromEntries(
    Object.entries(body).filter(([name]) => name in req.body),
  ) as Partial<B>;
}

export const id = z.int().min(1).max(MAX_ID);
export const moment = z.date();

export const pageQuery = z.object({
  cursor: z.coerce
    .number('Send the `next` of the page before')
    .int()
    .min(0)
    .max(MAX_ID)
    .default(0)
    .describe('The `next` of the page before'),
  limit: z.coerce.number().int().min(1).max(200).default(50),
});

export const pageOf = <S extends z.ZodType>(item: S) =>
  z.object({ items: z.array(item), next: z.string().nullable() });

/** `rows` is one more than was asked for, if there is a next page. */
export function paged<T extends { id: number }>(rows: T[], limit: number) {
  return {
    items: rows.slice(0, limit),
    next: rows.length > limit ? String(rows[limit - 1]?.id) : null,
  };
}
