-- What other capabilities keep about a ticket, so that its page need not ask each of them.
-- Finishing the ticket ends what is unfinished.
CREATE VIEW dbo.ticket_relation
AS
SELECT ticket_id, N'order' AS kind, IIF(state = N'open', 1, 0) AS unfinished FROM dbo.shop_order
UNION ALL SELECT ticket_id, N'approval', IIF(state = N'pending', 1, 0) FROM dbo.approval
UNION ALL SELECT ticket_id, N'asset', 0 FROM dbo.ticket_asset
UNION ALL SELECT id, N'rating', 0 FROM dbo.ticket WHERE rating IS NOT NULL
UNION ALL SELECT ticket_id, N'outage', 0 FROM dbo.outage WHERE withdrawn = 0
UNION ALL SELECT t.merged_into_id, N'outage', 0
FROM dbo.ticket AS t
JOIN dbo.outage AS o ON o.ticket_id = t.id
WHERE t.merged_into_id IS NOT NULL AND o.withdrawn = 0;
