-- Who may decide an approval: its approver or a manager, unless the request is their own.
CREATE VIEW approval_decider
AS
SELECT v.id AS approval_id, p.id AS person_id
FROM approval AS v
JOIN person AS p ON p.id = v.approver_id OR p.role = 'manager'
WHERE p.active = 1 AND p.id <> v.asker_id AND NOT EXISTS (
  SELECT 1 FROM ticket_party AS own WHERE own.ticket_id = v.ticket_id AND own.person_id = p.id
);
