CREATE PROCEDURE dbo.signature_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT owner_id FROM dbo.signature;
END
