CREATE PROCEDURE dbo.outbox_get
  @id int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, channel, template, person_id, address, ticket_id, event_id, data, state, attempts,
    problem, created_at, due_at
  FROM dbo.outbox
  WHERE id = @id;
END
