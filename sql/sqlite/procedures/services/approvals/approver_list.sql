SELECT DISTINCT approver_id AS id FROM approval WHERE state = 'pending';
