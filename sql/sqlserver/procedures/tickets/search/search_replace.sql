CREATE PROCEDURE dbo.search_replace
  @documentId int, @terms nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.search_term WHERE document_id = @documentId;

  INSERT dbo.search_term (term, document_id)
  SELECT value, @documentId FROM STRING_SPLIT(@terms, N' ') WHERE DATALENGTH(value) > 0;

  COMMIT;
END
