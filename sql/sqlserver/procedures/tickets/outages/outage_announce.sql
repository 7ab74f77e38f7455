-- Makes a reply an update, and with @template mails those affected who can't see the ticket itself.
CREATE PROCEDURE dbo.outage_announce
  @ticketId int, @eventId int, @template nvarchar(30), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.outage_update (ticket_id, event_id)
  SELECT @ticketId, @eventId WHERE @eventId IS NOT NULL;

  INSERT dbo.outbox (template, person_id, address, ticket_id, event_id, data, created_at, due_at)
  SELECT @template, p.id, p.email, @ticketId, @eventId, CAST(@ticketId AS nvarchar(20)), @now, @now
  FROM dbo.outage_person AS o
  JOIN dbo.person AS p ON p.id = o.person_id
  WHERE o.ticket_id = @ticketId AND @template IS NOT NULL AND p.active = 1 AND p.email <> N''
    AND NOT EXISTS (SELECT 1 FROM dbo.own_ticket WHERE person_id = p.id AND ticket_id = @ticketId);

  COMMIT;
END
