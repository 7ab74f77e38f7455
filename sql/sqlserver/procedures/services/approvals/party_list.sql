CREATE PROCEDURE dbo.party_list
  @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT DISTINCT person_id AS id FROM dbo.ticket_party WHERE ticket_id = @ticketId;
END
