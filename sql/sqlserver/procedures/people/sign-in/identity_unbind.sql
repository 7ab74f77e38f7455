-- Also ends whatever the wrong person may have opened. A Windows account is taken only from a row
-- that was merged away, whose login then becomes @login.
CREATE PROCEDURE dbo.identity_unbind
  @id int, @kind nvarchar(30), @login nvarchar(200)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  EXEC sp_getapplock 'people', 'Exclusive', 'Transaction';

  UPDATE dbo.person SET oidc_subject = NULL, oidc_name = NULL WHERE id = @id AND @kind = N'openid';
  UPDATE dbo.person
  SET source = N'external', login = @login, windows_domain = NULL, directory_guid = NULL, upn = NULL
  WHERE id = @id AND @kind = N'windows' AND merged_into_id IS NOT NULL;

  DELETE dbo.session
  WHERE person_id IN (SELECT COALESCE(merged_into_id, id) FROM dbo.person WHERE id = @id);
  DELETE dbo.api_token
  WHERE person_id IN (SELECT COALESCE(merged_into_id, id) FROM dbo.person WHERE id = @id);

  COMMIT;
END
