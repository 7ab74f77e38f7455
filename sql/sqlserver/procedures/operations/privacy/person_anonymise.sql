-- Clears what is theirs by its key, not by its words. @postIds were drafted from their tickets.
CREATE PROCEDURE dbo.person_anonymise
  @personIds nvarchar(max), @postIds nvarchar(max), @alias nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @people TABLE (id int PRIMARY KEY);
  INSERT @people (id) SELECT CAST(value AS int) FROM OPENJSON(@personIds);

  IF EXISTS (SELECT 1 FROM dbo.person WHERE active = 1 AND id IN (SELECT id FROM @people))
    THROW 50001, 'active', 1;

  INSERT dbo.erased_file (stored_as)
  SELECT stored_as FROM dbo.stored_file
  WHERE holder = N'draft' AND holder_id IN (SELECT id FROM @people);
  DELETE dbo.stored_file
  WHERE holder = N'draft' AND holder_id IN (SELECT id FROM @people);

  DELETE dbo.post_revision
  WHERE post_id IN (SELECT CAST(value AS int) FROM OPENJSON(@postIds))
    AND version < (SELECT p.version FROM dbo.post AS p WHERE p.id = post_revision.post_id);

  UPDATE dbo.ticket_event
  SET old_value = IIF(new_value IS NULL, @alias, old_value),
    new_value = IIF(new_value IS NULL, NULL, @alias)
  WHERE about_person_id IN (SELECT id FROM @people);

  DELETE dbo.outbox WHERE person_id IN (SELECT id FROM @people);
  DELETE dbo.ticket_follower WHERE person_id IN (SELECT id FROM @people);
  DELETE dbo.session WHERE person_id IN (SELECT id FROM @people);
  DELETE dbo.link WHERE person_id IN (SELECT id FROM @people);
  DELETE dbo.recovery_code WHERE person_id IN (SELECT id FROM @people);
  DELETE dbo.person_address WHERE person_id IN (SELECT id FROM @people);

  UPDATE dbo.person
  SET source = N'contact', street = N'', postcode = N'', city = N'', country = N'',
    time_zone = NULL, away_until = NULL, password_hash = NULL, totp_secret = NULL,
    windows_domain = NULL, oidc_subject = NULL, oidc_name = NULL, upn = NULL, directory_guid = NULL
  WHERE id IN (SELECT id FROM @people);
  UPDATE dbo.person
  SET login = CONCAT(N'~former.', id), first_name = @alias, last_name = N'', name = @alias,
    department = N'', title = N''
  WHERE merged_into_id IS NOT NULL AND id IN (SELECT id FROM @people);

  COMMIT;
END
