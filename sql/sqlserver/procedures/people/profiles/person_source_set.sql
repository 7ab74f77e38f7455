-- Changing how a person signs in takes away the old way.
CREATE PROCEDURE dbo.person_source_set
  @id int, @source nvarchar(30)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.person
  SET source = @source, password_hash = NULL, totp_secret = NULL, windows_domain = NULL,
    oidc_subject = NULL, oidc_name = NULL, directory_guid = NULL, upn = NULL, directory_enabled = 1,
    outside = 0
  WHERE id = @id;
  UPDATE dbo.person_address SET origin = N'manager' WHERE person_id = @id AND origin = N'directory';
  DELETE dbo.link WHERE person_id = @id;

  COMMIT;
END
