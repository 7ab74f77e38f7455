CREATE PROCEDURE dbo.person_add
  @login nvarchar(200), @role nvarchar(30), @source nvarchar(30), @firstName nvarchar(100),
  @lastName nvarchar(100), @name nvarchar(201), @searchKey nvarchar(700), @email nvarchar(254),
  @emailKey nvarchar(600), @phone nvarchar(50), @locationId int, @department nvarchar(100),
  @title nvarchar(100), @lineManagerId int, @passwordHash nvarchar(200), @queueIds nvarchar(max),
  @outside bit, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  EXEC sp_getapplock 'people', 'Exclusive', 'Transaction';

  IF EXISTS (SELECT 1 FROM dbo.person WHERE login = @login) THROW 50001, 'login-taken', 1;
  IF EXISTS (SELECT 1 FROM dbo.known_address WHERE address_key = @emailKey)
    THROW 50001, 'email-taken', 1;

  INSERT dbo.person (
    login, role, active, source, first_name, last_name, name, search_key, email, email_key, phone,
    location_id, department, title, line_manager_id, password_hash, outside, created_at
  )
  VALUES (
    @login, @role, 1, @source, @firstName, @lastName, @name, @searchKey, @email, @emailKey, @phone,
    @locationId, @department, @title, @lineManagerId, @passwordHash, COALESCE(@outside, 0), @now
  );
  DECLARE @id int = SCOPE_IDENTITY();

  INSERT dbo.queue_member (person_id, queue_id)
  SELECT @id, id FROM dbo.queue
  WHERE id IN (SELECT CAST(value AS int) FROM OPENJSON(@queueIds)) AND @role <> N'employee';

  SELECT @id AS id;

  COMMIT;
END
