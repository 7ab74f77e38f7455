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

  -- The scanner may not see into the container that the virus was unpacked from.
  UPDATE dbo.stored_file SET scan = N'infected'
  WHERE @scan = N'infected' AND holder = N'event' AND mail_part = N'original'
    AND scan IN (N'clean', N'waiting')
    AND holder_id = (
      SELECT f.holder_id FROM dbo.stored_file AS f
      WHERE f.id = @fileId AND f.holder = N'event' AND f.mail_digest IS NOT NULL
    );

  COMMIT;
END
