CREATE PROCEDURE dbo.approval_reminded
  @id int, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.approval SET reminded_at = @now WHERE id = @id;
END
