-- Announcing it again does not bring back what was withdrawn.
DELETE FROM outage_update
WHERE ticket_id IN (SELECT ticket_id FROM outage WHERE ticket_id = @ticketId AND withdrawn = 1);

DELETE FROM outbox
WHERE @withdrawn = 1 AND template IN ('outage-update', 'outage-fixed') AND state <> 'sent'
  AND data = CAST(@ticketId AS TEXT);

UPDATE outage SET title = @title, ended = @ended, withdrawn = @withdrawn
WHERE ticket_id = @ticketId;

INSERT INTO outage (ticket_id, title, ended, withdrawn)
SELECT @ticketId, @title, @ended, @withdrawn
WHERE NOT EXISTS (SELECT 1 FROM outage WHERE ticket_id = @ticketId);
