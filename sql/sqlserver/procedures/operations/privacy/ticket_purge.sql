-- Deletes tickets, once every capability has let go of them, unless one has changed since @before.
CREATE PROCEDURE dbo.ticket_purge
  @ticketIds nvarchar(max), @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@ticketIds);

  IF EXISTS (
    SELECT 1 FROM dbo.ticket
    WHERE id IN (SELECT id FROM @ids) AND merged_into_id IS NULL AND updated_at >= @before
  ) THROW 50001, 'stale', 1;

  DECLARE @events TABLE (id int PRIMARY KEY);
  INSERT @events (id) SELECT id FROM dbo.ticket_event WHERE ticket_id IN (SELECT id FROM @ids);

  INSERT dbo.erased_file (stored_as)
  SELECT stored_as FROM dbo.stored_file
  WHERE holder = N'event' AND holder_id IN (SELECT id FROM @events);
  DELETE dbo.stored_file
  WHERE holder = N'event' AND holder_id IN (SELECT id FROM @events);
  DELETE dbo.outbox WHERE event_id IN (SELECT id FROM @events);

  DELETE dbo.outbox WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.former_requester WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.ticket_event WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.ticket_follower WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.ticket_tag WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.ticket_value WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.ticket_visit WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.ticket_link WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.ticket_link WHERE other_id IN (SELECT id FROM @ids);
  DELETE dbo.search_term WHERE document_id IN (SELECT id FROM @ids);
  DELETE dbo.ticket WHERE merged_into_id IN (SELECT id FROM @ids);
  DELETE dbo.ticket WHERE id IN (SELECT id FROM @ids);

  COMMIT;
END
