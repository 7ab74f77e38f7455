import { joined, t, type Message, type Words } from './messages/message.ts';

/** The error and what caused it, outermost first. */
export function causes(error: unknown): Error[] {
  const chain: Error[] = [];
  const pending = [error];
  while (pending.length > 0 && chain.length < 10) {
    const next = pending.shift();
    const link = next instanceof Error ? next : new Error(String(next));
    if (chain.includes(link)) continue;
    chain.push(link);
    if (link instanceof AggregateError) pending.push(...(link.errors as unknown[]));
    if (link.cause !== undefined) pending.push(link.cause);
  }
  return chain;
}

/** The whole chain of messages on one line. */
export function oneLine(error: unknown): string {
  const messages = causes(error).map((link) => link.message.replace(/\s+/g, ' ').trim());
  return messages
    .filter((message, at) => message && !messages.slice(0, at).some((m) => m.includes(message)))
    .join(': ');
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function isDiskFull(error: unknown): boolean {
  return causes(error).some((link) => /ENOSPC|EDQUOT|SQLITE_FULL/.test(errorCode(link)));
}

/** An error that people are shown, in their own language. */
export class Explained extends Error {
  constructor(
    readonly words: Message,
    options?: ErrorOptions,
  ) {
    super(String(words), options);
  }
}

/** What to tell people of any error. */
export function wordsOf(error: unknown): Words {
  if (!(error instanceof Explained)) return oneLine(error);
  return error.cause === undefined
    ? error.words
    : joined([error.words, wordsOf(error.cause)], ': ');
}

/** Input that can't be accepted, with a message for each field at fault; `''` is the whole form. */
export class InvalidInput extends Explained {
  constructor(
    readonly fields: Record<string, Message>,
    readonly status = 422,
  ) {
    super(joined(Object.values(fields), '; '));
  }
}

/** The thing does not exist, or the actor may not know that it does. */
export class NotFound extends Explained {
  constructor(words = t('There is nothing at this address, or it is not yours to see.')) {
    super(words);
  }
}

export class Forbidden extends Explained {
  constructor(words = t('Your role does not include this page.')) {
    super(words);
  }
}

export function found<T>(value: T | undefined | null, words?: Message): T {
  if (value === undefined || value === null) throw new NotFound(words);
  return value;
}
