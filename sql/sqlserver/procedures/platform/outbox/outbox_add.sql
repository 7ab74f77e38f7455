CREATE PROCEDURE dbo.outbox_add
  @template nvarchar(30), @personId int, @address nvarchar(254), @data nvarchar(max),
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  INSERT dbo.outbox (template, person_id, address, data, created_at, due_at)
  VALUES (@template, @personId, @address, @data, @now, @now);
END
