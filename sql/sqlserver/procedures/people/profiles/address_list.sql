CREATE PROCEDURE dbo.address_list
  @personId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT address, origin FROM dbo.known_address
  WHERE person_id = @personId
  ORDER BY IIF(origin = N'main', 0, 1), address_key;
END
