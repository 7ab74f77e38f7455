-- Who may decide an approval: its approver or a manager, unless the request is their own.
CREATE VIEW dbo.approval_decider
AS
SELECT v.id AS approval_id, p.id AS person_id
FROM dbo.approval AS v
JOIN dbo.person AS p ON p.id = v.approver_id OR p.role = N'manager'
WHERE p.active = 1 AND p.id <> v.asker_id AND NOT EXISTS (
  SELECT 1 FROM dbo.ticket_party AS own WHERE own.ticket_id = v.ticket_id AND own.person_id = p.id
);
