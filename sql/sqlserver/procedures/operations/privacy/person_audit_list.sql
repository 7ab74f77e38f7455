-- The entries that may be about a login, newest first. The caller decides which are.
-- @quotedLogin is the login as JSON writes it.
CREATE PROCEDURE dbo.person_audit_list
  @login nvarchar(200), @quotedLogin nvarchar(1202), @beforeId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, kind, data, summary, detail FROM dbo.audit_entry
  WHERE id < @beforeId AND (
    CHARINDEX(N'(' + @login + N')', summary) > 0 OR CHARINDEX(N'(' + @login + N')', detail) > 0
    OR CHARINDEX(N'→ ' + @login, detail) > 0 OR CHARINDEX(@login + N' →', detail) > 0
    OR CHARINDEX(@quotedLogin, data) > 0
  )
  ORDER BY id DESC;
END
