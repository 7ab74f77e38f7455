-- Those whose approver has become a party to the request, or has left with no manager to step in.
SELECT v.id
FROM approval AS v
JOIN person AS p ON p.id = v.approver_id
WHERE v.state = 'pending' AND NOT EXISTS (
  SELECT 1 FROM approval_decider AS d
  WHERE d.approval_id = v.id AND (d.person_id = p.id OR p.active = 0)
)
ORDER BY v.id;
