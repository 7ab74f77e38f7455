import { createHash } from 'node:crypto';
import type { Party } from '../../platform/mail/addresses.ts';
import type { Nature } from './automatic.ts';

/** A message that has been read. */
export interface Incoming {
  /** The same for one message however it arrived, and different for any other. */
  key: string;
  nature: Nature;
  redirected: boolean;
  /** The host of the Deskhand that sent it. */
  sentByDesk?: string;
  from?: Party;
  replyTo: Party[];
  /** To, and then Cc. */
  recipients: Party[];
  /** The mailboxes and lists through which it came. */
  deliveredTo: string[];
  subject: string;
  text: string;
  quoted: string;
  messageId: string;
  /** The messages that it answers, nearest first. */
  references: string[];
  threadIndex: string;
  attachments: { name: string; named: boolean; content: Buffer }[];
}

/** Stands in for a message that can't be read, and has it attached as it came. */
export function unreadMail(raw: Buffer, text: string): Incoming {
  return {
    key: createHash('sha256').update(raw).digest('hex'),
    nature: 'machine',
    redirected: false,
    replyTo: [],
    recipients: [],
    deliveredTo: [],
    subject: '',
    text,
    quoted: '',
    messageId: '',
    references: [],
    threadIndex: '',
    attachments: [{ name: 'original.eml', named: true, content: raw }],
  };
}

/** Where a mail's tokens stand. */
export const threadOf = ({ references, subject }: Incoming) => [...references, subject].join(' ');
