CREATE PROCEDURE dbo.ticket_list_alarmed
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (500) id FROM dbo.ticket WHERE alarm_at <= @now ORDER BY alarm_at;
END
