-- Forgets drafts that were never sent, and files whose holder has gone.
CREATE PROCEDURE dbo.file_sweep
  @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.stored_file
  WHERE IIF(holder = N'draft', IIF(created_at < @before, 1, 0), IIF(EXISTS (
    SELECT 1 FROM dbo.file_holder AS h
    WHERE h.holder = stored_file.holder AND h.id = stored_file.holder_id
  ), 0, 1)) = 1;

  COMMIT;
END
