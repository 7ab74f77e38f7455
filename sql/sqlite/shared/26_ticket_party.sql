-- Those whose ticket it is or was: its requesters, whoever filed it or placed its order, and the
-- same of the tickets that were merged into it. None of them decides its approvals.
CREATE VIEW ticket_party
AS
SELECT id AS ticket_id, requester_id AS person_id FROM ticket
UNION ALL SELECT merged_into_id, requester_id FROM ticket WHERE merged_into_id IS NOT NULL
UNION ALL SELECT ticket_id, actor_id FROM ticket_event WHERE kind = 'filed'
UNION ALL SELECT ticket_id, requester_id FROM shop_order
-- Without one type in every branch, SQLite builds the whole view instead of looking a ticket up.
UNION ALL SELECT f.ticket_id, CAST(COALESCE(p.merged_into_id, p.id) AS INTEGER)
FROM former_requester AS f
JOIN person AS p ON p.id = f.person_id;
