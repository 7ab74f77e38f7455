CREATE PROCEDURE dbo.rule_run_add
  @ticketId int, @personId int, @data nvarchar(max), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  INSERT dbo.outbox (channel, template, person_id, address, ticket_id, data, created_at, due_at)
  VALUES (N'rules', N'', @personId, N'', @ticketId, @data, @now, @now);
END
