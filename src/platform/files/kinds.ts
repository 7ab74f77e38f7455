import type { AuditEntry } from '../audit/audit.ts';
import { defineKinds } from '../messages/records.ts';

export const fileKinds = defineKinds({
  'file-deleted': '{actor} deleted a file',
  'file-released': '{actor} released a file from quarantine',
  'quarantine-released': 'Released file {id} from quarantine',
  'quarantine-deleted': 'Deleted file {id} from quarantine',
  'quarantine-ticket': 'It is of ticket {id}',
  'quarantine-threat': 'The scanner had found {threat}',
  'quarantine-unscanned': 'The scanner had not passed it',
});

/** A file's name stays out of the audit log, which outlives its ticket. */
export function quarantineEntry(
  by: { id: number },
  fate: 'released' | 'deleted',
  file: { id: number; threat: string | null; ticketId: number | null },
): AuditEntry {
  const { id, threat, ticketId } = file;
  const finding = threat
    ? fileKinds('quarantine-threat', { threat })
    : fileKinds('quarantine-unscanned');
  return {
    by,
    summary: fileKinds(`quarantine-${fate}`, { id }),
    details: ticketId ? [finding, fileKinds('quarantine-ticket', { id: ticketId })] : [finding],
  };
}
