-- Shows what the server makes of text in a table: see src/platform/db/sqlserver/tables.ts.
SELECT c.value ->> 'content' AS content FROM json_each(@texts) AS c ORDER BY c.value ->> 'position';
