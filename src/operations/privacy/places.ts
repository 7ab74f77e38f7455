/** The places of the view `stored_text`, and how each takes a change. */
import { clipped } from '../../platform/util/text.ts';
import { editedJson, mapStrings, redactedHtml } from './formats.ts';
import { MARK, redacted, type Redaction } from './matching.ts';

/**
 * A number is the most that the column holds. `whole` is of no use with a piece missing, so it goes
 * altogether. A `file` is redacted on disk: see raw-mail.ts.
 */
const PLACES = {
  subject: 255,
  'contact-name': 201,
  'contact-phone': 'whole',
  'contact-email': 'whole',
  body: Infinity,
  quoted: Infinity,
  via: 120,
  'via-data': 'json',
  'event-data': 'json',
  'old-value': 400,
  'new-value': 400,
  field: Infinity,
  tag: 'whole',
  question: Infinity,
  comment: 2000,
  delivery: 700,
  outage: 200,
  'file-name': 255,
  'file-title': 255,
  'file-description': 2000,
  'mail-file': 'file',
  'mail-sender': 'whole',
  'mail-subject': 255,
  'mail-reason': 1000,
  'mail-id': 'whole',
  'outbox-address': 'whole',
  'outbox-data': 'json',
  'outbox-problem': 1000,
  'sender-rule': 'whole',
  'mailbox-problem': 1000,
  'post-title': 200,
  'post-body': 'html',
  'post-plain': Infinity,
  'post-category': 60,
  'revision-title': 200,
  'revision-body': 'html',
  'post-comment': Infinity,
  'blog-name': 100,
  'blog-description': 500,
  'album-title': 100,
  'album-description': 2000,
  'canned-name': 100,
  'canned-body': Infinity,
  'view-name': 60,
  'view-query': 2000,
  'audit-data': 'json',
  'audit-summary': 400,
  'audit-detail': Infinity,
} as const;

export type Place = keyof typeof PLACES;

/** In a stored message, these say which one it is. */
const STRUCTURE = /^(kind|pattern)$/;

export const isWhole = (place: Place) => PLACES[place] === 'whole';

/** What a place is to hold instead of `content`. */
export function redactedAt(place: Place, content: string, redaction: Redaction): string {
  const form = PLACES[place];
  if (form === 'file') return content;
  if (form === 'whole') return redaction.find(content).length > 0 ? '' : content;
  if (form === 'html') return redactedHtml(content, redaction);
  if (form === 'json')
    return editedJson(content, (value) =>
      mapStrings(value, (text, key) => (STRUCTURE.test(key) ? text : redacted(text, redaction))),
    );
  const result = redacted(content, redaction);
  // A long mark must not push the last words out.
  return result.length <= form
    ? result
    : clipped(redacted(content, { ...redaction, mark: MARK }), form);
}
