import {
  bool,
  ids,
  int,
  longText,
  many,
  one,
  optional,
  procedure,
  text,
  time,
  word,
  type Row,
} from '../../platform/db/procedure.ts';
import { textChange, textPage, ticketTextRange } from '../../platform/texts.ts';
import { viaShape } from '../../tickets/core/procedures.ts';

export type ApprovalState = 'pending' | 'approved' | 'declined' | 'withdrawn';

const state = word<ApprovalState>();
const comment = text(2000);
const approval = {
  id: int,
  ticketId: int,
  orderId: optional(int),
  subject: text(255),
  requesterId: int,
  requesterName: text(201),
  askerId: int,
  approverId: int,
  approverName: text(201),
  approverEmail: text(254),
  /** False once the approver has left, or the request has become their own. */
  approverDecides: bool,
  /** Whether the reader may decide it, and whether anybody may. */
  decides: bool,
  decidable: bool,
  state,
  question: longText,
  comment,
  createdAt: time,
};

export type Approval = Row<typeof approval>;

export const approvalAdd = procedure(
  'approval_add',
  {
    ticketId: int,
    maxApprovals: int,
    orderId: optional(int),
    askerId: int,
    approverId: int,
    question: longText,
    now: time,
  },
  { approval: one({ id: int }) },
);

export const approvalList = procedure(
  'approval_list',
  {
    actorId: int,
    id: optional(int),
    ticketId: optional(int),
    waiting: bool,
    remindedBefore: optional(time),
  },
  { approvals: many(approval) },
);

export const approvalSettle = procedure('approval_settle', {
  id: int,
  state,
  actorId: int,
  comment,
});

export const approvalReminded = procedure('approval_reminded', { id: int, now: time });

export const approvalListStuck = procedure('approval_list_stuck', {}, { stuck: many({ id: int }) });

export const approvalReassign = procedure('approval_reassign', {
  id: int,
  approverId: int,
  now: time,
});

export const approverList = procedure('approver_list', {}, { approvers: many({ id: int }) });

export const partyList = procedure('party_list', { ticketId: int }, { parties: many({ id: int }) });

export const ticketApprovalWithdraw = procedure('ticket_approval_withdraw', {
  actorId: int,
  ticketId: int,
  ...viaShape,
  kind: text(30),
  now: time,
});

export const approvalPurge = procedure('approval_purge', { ticketIds: ids });

export const approvalTextList = procedure('approval_text_list', ticketTextRange, textPage);

export const approvalTextRewrite = procedure('approval_text_rewrite', textChange);
