-- The tickets that a person asked for or follows, found from the person's end.
CREATE VIEW own_ticket
AS
SELECT requester_id AS person_id, id AS ticket_id FROM ticket
UNION ALL SELECT person_id, ticket_id FROM ticket_follower;
