import {
  bool,
  int,
  longText,
  many,
  maybe,
  optional,
  procedure,
  text,
  time,
  type Row,
} from '../../platform/db/procedure.ts';
import { textChange, textPage, textRange } from '../../platform/texts.ts';

export const MAX_PROBLEM_LENGTH = 1000;

const mailbox = {
  address: text(254),
  queueId: int,
  active: bool,
  account: longText,
  secrets: longText,
};
const state = {
  position: text(40),
  skipped: longText,
  failures: int,
  problem: optional(text(MAX_PROBLEM_LENGTH)),
  checkedAt: optional(time),
};

export type MailboxRow = Row<typeof mailbox & typeof state> & { id: number };

export const mailboxList = procedure(
  'mailbox_list',
  {},
  { mailboxes: many({ id: int, ...mailbox, ...state }) },
);

export const mailboxSave = procedure('mailbox_save', { id: optional(int), ...mailbox });

export const mailboxSecretsSet = procedure('mailbox_secrets_set', {
  id: int,
  account: longText,
  secrets: longText,
});

export const mailboxChecked = procedure(
  'mailbox_checked',
  {
    id: int,
    account: longText,
    position: state.position,
    skipped: state.skipped,
    problem: state.problem,
    now: time,
  },
  { mailbox: maybe({ failures: int }) },
);

export const mailboxDelete = procedure('mailbox_delete', { id: int });

export const mailboxTextList = procedure('mailbox_text_list', textRange, textPage);

export const mailboxTextRewrite = procedure('mailbox_text_rewrite', textChange);
