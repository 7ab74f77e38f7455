-- Shows what the server makes of text in a table: see src/platform/db/sqlserver/tables.ts.
CREATE PROCEDURE dbo.text_echo
  @texts dbo.text_list READONLY
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @copy dbo.text_list;
  INSERT @copy SELECT * FROM @texts;

  SELECT c.content FROM @copy AS c ORDER BY c.position;
END
