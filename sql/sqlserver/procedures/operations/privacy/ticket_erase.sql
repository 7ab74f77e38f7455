-- Takes the words and files out of @eventIds, and out of @ownIds: the person's among the ticket and
-- those merged into it. @shared is set if others' are among them too.
CREATE PROCEDURE dbo.ticket_erase
  @ticketId int, @ownIds nvarchar(max), @eventIds nvarchar(max), @shared bit,
  @alias nvarchar(100), @removed nvarchar(100), @removedValue nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.erased_file (stored_as)
  SELECT stored_as FROM dbo.stored_file
  WHERE holder = N'event' AND holder_id IN (SELECT CAST(value AS int) FROM OPENJSON(@eventIds));
  DELETE dbo.stored_file
  WHERE holder = N'event' AND holder_id IN (SELECT CAST(value AS int) FROM OPENJSON(@eventIds));
  DELETE dbo.outbox WHERE event_id IN (SELECT CAST(value AS int) FROM OPENJSON(@eventIds));
  DELETE dbo.outbox WHERE ticket_id = @ticketId AND @shared = 0;

  UPDATE dbo.ticket_event
  SET body = IIF(body IS NULL, NULL, @removed), html = NULL, quoted = NULL, submission = NULL,
    quoted_answers = NULL,
    kind = IIF(data IS NULL OR kind = N'field', kind, N'erased'),
    data = IIF(data IS NULL OR kind = N'field', data, N'{}'),
    old_value = CASE
      WHEN kind = N'remark' OR old_value IS NULL THEN NULL
      WHEN kind IN (N'subject', N'tag') THEN @removedValue
      ELSE old_value
    END,
    new_value = CASE
      WHEN kind IN (N'subject', N'tag', N'field', N'remark') AND new_value IS NOT NULL
        THEN @removedValue
      ELSE new_value
    END
  WHERE id IN (SELECT CAST(value AS int) FROM OPENJSON(@eventIds));

  UPDATE dbo.ticket
  SET subject = IIF(merged_into_id IS NULL, @removed, subject), contact_name = @alias,
    contact_phone = N'', contact_email = NULL
  WHERE id IN (SELECT CAST(value AS int) FROM OPENJSON(@ownIds));

  COMMIT;
END
