-- The tickets that have each of the capabilities' `consoleFlags`.
CREATE VIEW dbo.ticket_flag
AS
SELECT id AS ticket_id, N'rated' AS flag FROM dbo.ticket WHERE rating IS NOT NULL
UNION ALL SELECT id, N'unhappy' FROM dbo.ticket WHERE rating < 3;
