-- Leaves alone a person whose details the directory owns.
CREATE PROCEDURE dbo.person_update
  @id int, @login nvarchar(200), @firstName nvarchar(100), @lastName nvarchar(100),
  @name nvarchar(201), @searchKey nvarchar(700), @email nvarchar(254), @emailKey nvarchar(600),
  @phone nvarchar(50), @locationId int, @department nvarchar(100), @title nvarchar(100),
  @lineManagerId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  EXEC sp_getapplock 'people', 'Exclusive', 'Transaction';

  IF EXISTS (SELECT 1 FROM dbo.person WHERE login = @login AND id <> @id)
    THROW 50001, 'login-taken', 1;
  DECLARE @moved int = (SELECT COUNT(*) FROM dbo.person WHERE id = @id AND email_key <> @emailKey);
  IF @moved = 1
    AND EXISTS (SELECT 1 FROM dbo.known_address WHERE address_key = @emailKey AND person_id <> @id)
    THROW 50001, 'email-taken', 1;

  UPDATE dbo.person
  SET login = @login, first_name = @firstName, last_name = @lastName, name = @name,
    search_key = @searchKey, email = @email, email_key = @emailKey, phone = @phone,
    location_id = @locationId, department = @department, title = @title,
    line_manager_id = @lineManagerId
  WHERE id = @id AND source <> N'directory' AND merged_into_id IS NULL;

  DELETE dbo.person_address
  WHERE person_id = @id AND address_key = (SELECT email_key FROM dbo.person WHERE id = @id);

  -- Links that went to the old address stop working.
  DELETE dbo.link WHERE person_id = @id AND @moved = 1;

  COMMIT;
END
