import { InvalidInput, NotFound } from '../errors.ts';
import { type Message } from '../messages/message.ts';
import type { Fingerprints } from './fingerprints.ts';
import type { Args, Outcome, Params, Procedure, Results } from './procedure.ts';

export interface Caller {
  call: <P extends Params, R extends Results>(
    procedure: Procedure<P, R>,
    args: NoInfer<Args<P>>,
  ) => Promise<Outcome<R>>;
}

/** Is told what the database now holds, and can throw to have it rolled back. */
export type BeforeCommit = (loaded: Fingerprints) => Promise<void>;

export interface Database extends Caller {
  /**
   * Commits every call of `work`, or none. `work` may run again after a deadlock, and SQLite
   * serves nobody else meanwhile: it must await nothing but calls on `tx`, and let their errors out.
   */
  transaction<T>(work: (tx: Caller) => Promise<T>): Promise<T>;
  /**
   * After something secret was deleted: clears it out of SQLite's log, which would keep it a while.
   * With `index`, after many words were, it first writes the whole search index anew.
   */
  scrub(what?: { index: boolean }): Promise<void>;
  /**
   * Copies everything, as it is at one moment, to a new file: see `snapshot.ts`. Returns what a
   * second reading of that moment found, to check the copy against.
   */
  saveSnapshot(file: string): Promise<Fingerprints>;
  /** Replaces everything, or nothing. */
  loadSnapshot(file: string, beforeCommit: BeforeCommit): Promise<void>;
  close(): Promise<void>;
}

/** A procedure's deliberate "no": `THROW 50001` in T-SQL, `refuse()` on SQLite. */
export class Refusal extends Error {
  constructor(readonly reason: string) {
    super(`The database refused: ${reason}`);
  }
}

export function isRefusal(error: unknown, reason: string): boolean {
  return error instanceof Refusal && error.reason === reason;
}

/** Puts a procedure's refusals into words, each at its field. `not-found` needs no entry. */
export async function mapRefusals<T>(
  reasons: Record<string, Record<string, Message>>,
  work: Promise<T>,
): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const fields = error instanceof Refusal ? reasons[error.reason] : undefined;
    if (fields) throw new InvalidInput(fields);
    throw isRefusal(error, 'not-found') ? new NotFound() : error;
  }
}

export function procedureFailure(name: string, error: unknown): Error {
  return error instanceof Refusal ? error : new Error(`${name} failed`, { cause: error });
}
