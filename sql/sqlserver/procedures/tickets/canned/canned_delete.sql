CREATE PROCEDURE dbo.canned_delete
  @id int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.stored_file WHERE holder = N'canned' AND holder_id = @id;
  DELETE dbo.canned_reply WHERE id = @id;

  COMMIT;
END
