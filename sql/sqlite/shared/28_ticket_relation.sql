-- What other capabilities keep about a ticket, so that its page need not ask each of them.
-- Finishing the ticket ends what is unfinished.
CREATE VIEW ticket_relation
AS
SELECT ticket_id, 'order' AS kind, iif(state = 'open', 1, 0) AS unfinished FROM shop_order
UNION ALL SELECT ticket_id, 'approval', iif(state = 'pending', 1, 0) FROM approval
UNION ALL SELECT ticket_id, 'asset', 0 FROM ticket_asset
UNION ALL SELECT id, 'rating', 0 FROM ticket WHERE rating IS NOT NULL
UNION ALL SELECT ticket_id, 'outage', 0 FROM outage WHERE withdrawn = 0
UNION ALL SELECT t.merged_into_id, 'outage', 0
FROM ticket AS t
JOIN outage AS o ON o.ticket_id = t.id
WHERE t.merged_into_id IS NOT NULL AND o.withdrawn = 0;
