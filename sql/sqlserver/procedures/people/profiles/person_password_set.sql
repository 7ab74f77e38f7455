-- Also ends the person's sessions and links, in case someone else held the old password.
CREATE PROCEDURE dbo.person_password_set
  @id int, @passwordHash nvarchar(200)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.person SET password_hash = @passwordHash, source = N'local', outside = 0 WHERE id = @id;
  DELETE dbo.session WHERE person_id = @id;
  DELETE dbo.link WHERE person_id = @id;

  COMMIT;
END
