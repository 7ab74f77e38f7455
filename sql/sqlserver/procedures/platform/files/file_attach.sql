-- Hands all of a person's named drafts to their holder, or none.
CREATE PROCEDURE dbo.file_attach
  @ownerId int, @fileIds nvarchar(max), @holder nvarchar(30), @holderId int, @picturesOnly bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @wanted int = (SELECT COUNT(*) FROM OPENJSON(@fileIds));

  IF @picturesOnly = 1 AND EXISTS (
    SELECT 1 FROM dbo.stored_file
    WHERE id IN (SELECT CAST(value AS int) FROM OPENJSON(@fileIds))
      AND holder = N'draft' AND holder_id = @ownerId AND scan = N'infected'
  ) THROW 50001, 'file-infected', 1;

  UPDATE dbo.stored_file SET holder = @holder, holder_id = @holderId
  WHERE id IN (SELECT CAST(value AS int) FROM OPENJSON(@fileIds))
    AND holder = N'draft' AND holder_id = @ownerId AND (@picturesOnly = 0 OR format IS NOT NULL);
  IF @@ROWCOUNT <> @wanted THROW 50001, 'file-gone', 1;

  COMMIT;
END
