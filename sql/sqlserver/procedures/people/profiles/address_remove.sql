CREATE PROCEDURE dbo.address_remove
  @personId int, @addressKey nvarchar(600)
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.person_address WHERE person_id = @personId AND address_key = @addressKey;
END
