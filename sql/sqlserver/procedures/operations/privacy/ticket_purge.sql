-- Deletes some tickets that were closed before @before, with everything that hangs on them.
CREATE PROCEDURE dbo.ticket_purge
  @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @gone TABLE (id int PRIMARY KEY);
  DECLARE @events TABLE (id int PRIMARY KEY);
  INSERT @gone (id)
  SELECT TOP (200) t.id
  FROM dbo.ticket AS t
  JOIN dbo.list_item AS s ON s.id = t.status_id AND s.state = N'closed'
  WHERE t.stage = 0 AND t.updated_at < @before
    AND NOT EXISTS (SELECT 1 FROM dbo.shop_order WHERE ticket_id = t.id AND state = N'open')
  ORDER BY t.updated_at;
  INSERT @gone (id) SELECT id FROM dbo.ticket WHERE merged_into_id IN (SELECT id FROM @gone);
  INSERT @events (id) SELECT id FROM dbo.ticket_event WHERE ticket_id IN (SELECT id FROM @gone);

  -- Mail that is held may be a request, so it stays until a manager has decided.
  INSERT dbo.erased_file (stored_as)
  SELECT stored_as FROM dbo.stored_file
  WHERE holder = N'event' AND holder_id IN (SELECT id FROM @events)
  UNION ALL SELECT f.stored_as
  FROM dbo.inbound_mail AS m
  JOIN dbo.stored_file AS f ON f.holder = N'mail' AND f.holder_id = m.id
  WHERE m.outcome <> N'held' AND m.ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.stored_file
  WHERE holder = N'mail' AND holder_id IN (
    SELECT id FROM dbo.inbound_mail
    WHERE outcome <> N'held' AND ticket_id IN (SELECT id FROM @gone)
  );
  UPDATE dbo.inbound_mail SET sender_id = NULL, sender = N'', subject = N'', reason = N''
  WHERE outcome <> N'held' AND ticket_id IN (SELECT id FROM @gone);

  DELETE dbo.stored_file WHERE holder = N'event' AND holder_id IN (SELECT id FROM @events);
  DELETE dbo.outage_update WHERE event_id IN (SELECT id FROM @events);
  DELETE dbo.outbox WHERE event_id IN (SELECT id FROM @events);

  UPDATE dbo.inbound_mail SET ticket_id = NULL WHERE ticket_id IN (SELECT id FROM @gone);
  UPDATE dbo.post
  SET ticket_id = NULL,
    source_requester_id = (SELECT requester_id FROM dbo.ticket WHERE id = post.ticket_id),
    source_queue_id = (
      SELECT COALESCE(m.queue_id, t.queue_id)
      FROM dbo.ticket AS t
      LEFT JOIN dbo.ticket AS m ON m.id = t.merged_into_id
      WHERE t.id = post.ticket_id
    )
  WHERE ticket_id IN (SELECT id FROM @gone);
  UPDATE dbo.shop_order SET ticket_id = NULL, delivery = N''
  WHERE ticket_id IN (SELECT id FROM @gone);

  DELETE dbo.outbox WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.outage_update WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.outage_person WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.outage WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.approval WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.former_requester WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.rule_visit WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket_asset WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket_event WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket_follower WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket_tag WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket_value WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket_visit WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket_link WHERE ticket_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket_link WHERE other_id IN (SELECT id FROM @gone);
  DELETE dbo.search_term WHERE document_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket WHERE merged_into_id IN (SELECT id FROM @gone);
  DELETE dbo.ticket WHERE id IN (SELECT id FROM @gone);

  SELECT COUNT(*) AS tickets FROM @gone;

  COMMIT;
END
