-- Notes what the actor has seen, and tells those who work the ticket who else has it open.
CREATE PROCEDURE dbo.ticket_visit
  @actorId int, @ticketId int, @seenAt datetime2(3), @presentUntil datetime2(3), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.ticket_visit SET seen_at = COALESCE(@seenAt, seen_at), present_until = @presentUntil
  WHERE ticket_id = @ticketId AND person_id = @actorId;

  INSERT dbo.ticket_visit (ticket_id, person_id, seen_at, present_until)
  SELECT ticket_id, person_id, COALESCE(@seenAt, @now), @presentUntil FROM dbo.ticket_access
  WHERE ticket_id = @ticketId AND person_id = @actorId AND NOT EXISTS (
    SELECT 1 FROM dbo.ticket_visit WHERE ticket_id = @ticketId AND person_id = @actorId
  );

  SELECT p.name
  FROM dbo.ticket_visit AS v
  JOIN dbo.person AS p ON p.id = v.person_id
  JOIN dbo.ticket_access AS a ON a.ticket_id = v.ticket_id AND a.person_id = @actorId
    AND a.can_work = 1
  WHERE v.ticket_id = @ticketId AND v.person_id <> @actorId AND v.present_until > @now
  ORDER BY p.name;

  COMMIT;
END
