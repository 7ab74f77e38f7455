-- The tickets that have each of the capabilities' `consoleFlags`.
CREATE VIEW ticket_flag
AS
SELECT id AS ticket_id, 'rated' AS flag FROM ticket WHERE rating IS NOT NULL
UNION ALL SELECT id, 'unhappy' FROM ticket WHERE rating < 3;
