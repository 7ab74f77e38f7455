CREATE PROCEDURE dbo.mail_file_edited
  @fileId int, @digest nvarchar(64)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.stored_file SET unedited_digest = COALESCE(unedited_digest, @digest) WHERE id = @fileId;
END
