CREATE PROCEDURE dbo.mail_file_edited
  @fileId int
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.stored_file SET mail_edited = 1 WHERE id = @fileId;
END
