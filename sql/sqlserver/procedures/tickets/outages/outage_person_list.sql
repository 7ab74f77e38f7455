-- Who has said "me too" to a problem that has not ended.
CREATE PROCEDURE dbo.outage_person_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT p.ticket_id, p.person_id
  FROM dbo.outage_person AS p
  JOIN dbo.outage AS o ON o.ticket_id = p.ticket_id
  WHERE o.ended = 0;
END
