CREATE PROCEDURE dbo.shop_anonymise
  @personIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@personIds);

  UPDATE dbo.shop_order SET delivery = N'' WHERE requester_id IN (SELECT id FROM @ids);
  DELETE dbo.cart_line WHERE person_id IN (SELECT id FROM @ids);

  COMMIT;
END
