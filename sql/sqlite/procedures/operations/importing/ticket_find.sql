-- The ticket that a row has become already: by its old number, by a digest of the row, or, for
-- the desk's own export, by its number and time.
SELECT id, subject, created_at FROM ticket
WHERE id = COALESCE(
  (SELECT id FROM ticket WHERE id = @ownId AND created_at = @createdAt),
  (SELECT id FROM ticket WHERE external_id = @externalId),
  (SELECT ticket_id FROM ticket_event WHERE submission = @submission)
);
