/** What a merge writes into the history of the ticket that stays, in the words of the one that goes. */
import { MARK } from './matching.ts';
import type { OriginEvent } from './procedures.ts';

interface MergeLine {
  sourceId: number;
  /** Set on the line of the merge itself, and not on those of what it lost. */
  subject?: string;
  /** The merge put answers into a note. */
  noted?: boolean;
  /** What is to be left of it. The number stays, because it tells whose the events before it are. */
  erased: { place: 'event-data' | 'new-value'; content: string };
}

/** The first release stored it as a sentence. */
const SENTENCE = /^(merged ticket (\d+) into this one)(?:: (.*))?/s;

export function mergeLineIn({ kind, data, newValue }: OriginEvent): MergeLine | undefined {
  if (kind === 'remark') {
    const [, content, id, subject = ''] = SENTENCE.exec(newValue ?? '') ?? [];
    return content
      ? { sourceId: Number(id), subject, erased: { place: 'new-value', content } }
      : undefined;
  }
  if (kind !== 'merged' && kind !== 'merge-lost') return undefined;
  const { sourceId, subject, what } = JSON.parse(data ?? '') as {
    sourceId: number;
    subject?: string;
    what?: { kind?: string };
  };
  const content = JSON.stringify({ sourceId, [kind === 'merged' ? 'subject' : 'what']: MARK });
  return {
    sourceId,
    subject: subject === MARK ? '' : subject,
    noted: what?.kind === 'lost-long-answer',
    erased: { place: 'event-data', content },
  };
}

export const isMerge = (event: OriginEvent) => mergeLineIn(event)?.subject !== undefined;
