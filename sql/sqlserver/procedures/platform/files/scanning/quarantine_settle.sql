-- Refuses if the bytes or their state are no longer those that were judged.
CREATE PROCEDURE dbo.quarantine_settle
  @fileId int, @storedAs nvarchar(32), @was nvarchar(30), @scan nvarchar(30), @threat nvarchar(200)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.stored_file SET scan = @scan, threat = @threat
  WHERE id = @fileId AND stored_as = @storedAs AND scan = @was;
  IF @@ROWCOUNT = 0 THROW 50001, 'file-changed', 1;

  COMMIT;
END
