import {
  bool,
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
} from '../db/procedure.ts';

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
  approverActive: bool,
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
  deciderId: optional(int),
  comment,
});

export const approvalReminded = procedure('approval_reminded', { id: int, now: time });

export const approverList = procedure(
  'approver_list',
  {},
  { approvers: many({ id: int, active: bool }) },
);
