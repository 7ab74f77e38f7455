-- How many mails @personId has sent to a ticket: in all, and since anyone but the desk last did
-- anything else there.
CREATE PROCEDURE dbo.ticket_mail_streak_get
  @ticketId int, @personId int
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @since datetime2(3) = (
    SELECT COALESCE(MAX(created_at), CAST('19700101' AS datetime2(3))) FROM dbo.ticket_event
    WHERE ticket_id = @ticketId AND actor_id <> 1
      AND (actor_id <> @personId OR COALESCE(via, N'') <> N'mail')
  );

  SELECT COUNT(*) AS mails,
    COALESCE(SUM(IIF(created_at >= @since, 1, 0)), 0) AS streak,
    COALESCE(SUM(IIF(created_at >= @since AND automatic = 1, 1, 0)), 0) AS automatic
  FROM dbo.inbound_mail
  WHERE ticket_id = @ticketId AND sender_id = @personId;
END
