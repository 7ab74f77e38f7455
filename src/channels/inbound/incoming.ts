import type { Bytes } from '../../platform/files/storing.ts';
import type { Party } from '../../platform/mail/addresses.ts';
import type { Nature } from './automatic.ts';

export interface Envelope {
  redirected: boolean;
  /** The host of the Deskhand that sent it. */
  sentByDesk?: string;
  sentAt?: Date;
  from?: Party;
  replyTo: Party[];
  /** To, and then Cc. */
  recipients: Party[];
  /** The mailboxes and lists through which it came. */
  deliveredTo: string[];
  subject: string;
  messageId: string;
  /** The messages that it answers, nearest first. */
  references: string[];
  threadIndex: string;
}

export const NO_ENVELOPE: Envelope = {
  redirected: false,
  replyTo: [],
  recipients: [],
  deliveredTo: [],
  subject: '',
  messageId: '',
  references: [],
  threadIndex: '',
};

/**
 * Where a file stood in a mail: beside its text, in it, or in the history that it quotes. One that
 * holds the desk's tokens counts as quoted, and so has a quote's readers.
 */
export type Standing = 'attached' | 'placed' | 'quoted';

export interface MailFile {
  name: string;
  /** The name is its sender's. */
  named: boolean;
  digest: string;
  size: number;
  standing: Standing;
  /** Of an invitation. */
  startsAt?: Date;
}

/** A message that has been read. Its text holds none of the desk's tokens. */
export interface Reading<File extends MailFile> extends Envelope {
  /** The same for one message however it arrived, and different for any other. */
  key: string;
  nature: Nature;
  text: string;
  /** Cleaned. Its pictures are numbered as `files` are, from 1. */
  html: string | null;
  quoted: string;
  files: File[];
}

export interface Incoming extends Reading<MailFile & { bytes: () => Bytes }> {
  /** The message as it came, unless that is among its files. */
  original?: Buffer;
  /** The key that the first release would have given it. */
  formerKey?: () => Promise<string | undefined>;
}

/** Where a mail's tokens stand. */
export const threadOf = ({ references, subject }: Envelope) => [...references, subject].join(' ');
