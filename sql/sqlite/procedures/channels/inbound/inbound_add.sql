-- A message that is released replaces its held row, @heldId.
DELETE FROM stored_file WHERE holder = 'mail' AND holder_id = @heldId;
DELETE FROM inbound_mail WHERE id = @heldId AND reason <> '';
SELECT refuse('duplicate-mail')
WHERE EXISTS (SELECT 1 FROM inbound_mail WHERE fingerprint = @fingerprint);

INSERT INTO inbound_mail (
  fingerprint, outcome, ticket_id, queue_id, message_id, thread_index, sender, subject, reason,
  message_key, sender_id, automatic, created_at
)
VALUES (
  @fingerprint, @outcome, @ticketId, @queueId, @messageId, @threadIndex, @sender, @subject, @reason,
  @messageKey, @senderId, @automatic, @now
);

SELECT last_insert_rowid() AS id;
