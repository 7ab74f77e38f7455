-- The entries that may be about a login, newest first. The caller decides which are.
CREATE PROCEDURE dbo.person_audit_list
  @login nvarchar(200), @beforeId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, summary, detail FROM dbo.audit_entry
  WHERE id < @beforeId AND (
    CHARINDEX(N'(' + @login + N')', summary) > 0 OR CHARINDEX(N'(' + @login + N')', detail) > 0
    OR CHARINDEX(N'→ ' + @login, detail) > 0
  )
  ORDER BY id DESC;
END
