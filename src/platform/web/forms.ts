import type { Request, RequestHandler, Response } from 'express';
import type { z } from 'zod';
import { InvalidInput } from '../errors.ts';
import { verbatim, type Message } from '../messages/message.ts';
import { unpacked } from '../messages/records.ts';

export type Typed = Record<string, string | string[] | undefined>;

/** Fields, query parameters and headers that are never shown again, kept, logged or mailed. */
export const SECRET_NAME = /password|secret|token|cookie|authorization|csrf|^(code|state)$/i;

/** What a page's forms show: what was typed and what was wrong with it, or else their defaults. */
export class Form {
  constructor(
    readonly typed?: Typed,
    readonly errors: Record<string, Message> = {},
  ) {}

  value(name: string, fallback?: string | number | null): string {
    const typed = this.typed?.[name];
    return typeof typed === 'string' ? typed : String(fallback ?? '');
  }

  /** For a field that counts only when changed: it follows `current` unless it was. */
  edited(name: string, current: string | number | null | undefined): string {
    return this.value(name) === this.value(`was.${name}`)
      ? String(current ?? '')
      : this.value(name);
  }

  checked(name: string, value: string | number, fallback: boolean): boolean {
    return this.typed ? [this.typed[name]].flat().includes(String(value)) : fallback;
  }
}

declare module 'express-serve-static-core' {
  interface Request {
    /** Why one of the form's files was not taken. */
    refused?: InvalidInput;
  }
  interface Locals {
    form?: Form;
  }
}

/** One posted field, or an empty string. */
export function posted(req: Request, name: string): string {
  const value = (req.body as Typed | undefined)?.[name];
  return typeof value === 'string' ? value : '';
}

/** Everything that was posted, but for secrets. */
export function typedIn(req: Request): Typed {
  const fields = Object.entries((req.body ?? {}) as Typed);
  return Object.fromEntries(fields.filter(([name]) => !SECRET_NAME.test(name)));
}

/** A schema gives its messages `packed`, because zod takes only strings. */
export function parse<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  const result = schema.safeParse(input ?? {});
  if (result.success) return result.data;
  const fields: Record<string, Message> = {};
  for (const { path, message } of result.error.issues)
    fields[String(path[0] ?? '')] ??= verbatim(unpacked(message));
  throw new InvalidInput(fields);
}

/** Reads two parts of one form, and reports the errors of both together. */
export function allParsed<A, B>(first: () => A, second: () => B): [A, B] {
  const fields: Record<string, Message> = {};
  const results = [first, second].map((read) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      Object.assign(fields, error.fields);
      return undefined;
    }
  });
  if (Object.keys(fields).length > 0) throw new InvalidInput(fields);
  return results as [A, B];
}

export type Handler = (req: Request, res: Response) => void | Promise<void>;

/** Runs `act`. If that refuses the input, `show` renders the form again, with nothing lost. */
export function submit(show: Handler, act: Handler): RequestHandler {
  return async (req, res) => {
    try {
      if (req.refused) throw req.refused;
      await act(req, res);
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      res.locals.form = new Form(typedIn(req), error.fields);
      await show(req, res.status(error.status));
    }
  };
}
