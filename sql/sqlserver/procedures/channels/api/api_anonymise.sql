CREATE PROCEDURE dbo.api_anonymise
  @personIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@personIds);

  DELETE dbo.api_token WHERE person_id IN (SELECT id FROM @ids);
  DELETE dbo.api_call WHERE person_id IN (SELECT id FROM @ids);

  COMMIT;
END
