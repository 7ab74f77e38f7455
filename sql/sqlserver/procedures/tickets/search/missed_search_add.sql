CREATE PROCEDURE dbo.missed_search_add
  @words nvarchar(100), @now datetime2(3), @forgetBefore datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.missed_search (words, created_at) VALUES (@words, @now);
  DELETE dbo.missed_search WHERE created_at < @forgetBefore;

  COMMIT;
END
