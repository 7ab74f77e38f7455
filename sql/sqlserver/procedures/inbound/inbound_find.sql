-- Whether this message is known, and the tickets of those that it answers, newest first.
CREATE PROCEDURE dbo.inbound_find
  @fingerprint nvarchar(64), @references dbo.message_id_list READONLY
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @answered dbo.message_id_list;
  INSERT @answered SELECT * FROM @references;

  SELECT id, ticket_id FROM dbo.inbound_mail WHERE fingerprint = @fingerprint;

  SELECT TOP (10) ticket_id FROM dbo.inbound_mail
  WHERE message_id IN (SELECT a.message_id FROM @answered AS a)
    AND outcome IN (N'created', N'appended') AND ticket_id IS NOT NULL
  ORDER BY id DESC;
END
