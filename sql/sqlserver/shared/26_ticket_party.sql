-- Those whose ticket it is or was: its requesters, whoever filed it or placed its order, and the
-- same of the tickets that were merged into it. None of them decides its approvals.
CREATE VIEW dbo.ticket_party
AS
SELECT id AS ticket_id, requester_id AS person_id FROM dbo.ticket
UNION ALL SELECT merged_into_id, requester_id FROM dbo.ticket WHERE merged_into_id IS NOT NULL
UNION ALL SELECT ticket_id, actor_id FROM dbo.ticket_event WHERE kind = N'filed'
UNION ALL SELECT ticket_id, requester_id FROM dbo.shop_order
UNION ALL SELECT f.ticket_id, COALESCE(p.merged_into_id, p.id)
FROM dbo.former_requester AS f
JOIN dbo.person AS p ON p.id = f.person_id;
