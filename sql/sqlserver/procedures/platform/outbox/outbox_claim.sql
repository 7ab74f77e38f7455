-- Takes the item that has been due longest out of every other node's reach until @until.
CREATE PROCEDURE dbo.outbox_claim
  @channel nvarchar(30), @claim nvarchar(64), @now datetime2(3), @until datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @id int = (
    SELECT TOP (1) id FROM dbo.outbox
    WHERE channel = @channel AND state = N'waiting' AND due_at <= @now
    ORDER BY due_at, id
  );

  UPDATE dbo.outbox SET claim = @claim, due_at = @until, attempts = attempts + 1
  WHERE id = @id AND state = N'waiting' AND due_at <= @now;

  SELECT id, channel, template, person_id, address, ticket_id, event_id, data, state, attempts,
    problem, created_at, due_at, (SELECT muted FROM dbo.person WHERE id = outbox.person_id) AS muted
  FROM dbo.outbox
  WHERE id = @id AND claim = @claim;

  COMMIT;
END
