CREATE PROCEDURE dbo.canned_anonymise
  @personIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@personIds);

  DELETE dbo.canned_reply WHERE shared = 0 AND owner_id IN (SELECT id FROM @ids);

  COMMIT;
END
