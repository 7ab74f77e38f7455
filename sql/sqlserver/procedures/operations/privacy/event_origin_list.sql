-- A ticket's events in the order of their writing, with what is known of where each came from.
CREATE PROCEDURE dbo.event_origin_list
  @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, kind, actor_id, origin_id, merged_from_id, parent_id, body, new_value, data, created_at
  FROM dbo.ticket_event WHERE ticket_id = @ticketId ORDER BY id;
END
