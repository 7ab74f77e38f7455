-- An article outlives the ticket that it was drafted from, and remembers whose that was.
CREATE PROCEDURE dbo.post_purge
  @ticketIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@ticketIds);

  UPDATE dbo.post
  SET ticket_id = NULL,
    source_requester_id = (SELECT requester_id FROM dbo.ticket WHERE id = post.ticket_id),
    source_queue_id = (
      SELECT COALESCE(m.queue_id, t.queue_id)
      FROM dbo.ticket AS t
      LEFT JOIN dbo.ticket AS m ON m.id = t.merged_into_id
      WHERE t.id = post.ticket_id
    )
  WHERE ticket_id IN (SELECT id FROM @ids);

  COMMIT;
END
