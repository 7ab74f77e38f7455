SELECT id, active FROM person
WHERE id IN (SELECT approver_id FROM approval WHERE state = 'pending');
