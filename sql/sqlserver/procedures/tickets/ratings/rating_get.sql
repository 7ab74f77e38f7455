CREATE PROCEDURE dbo.rating_get
  @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT rating AS score FROM dbo.ticket WHERE id = @ticketId AND rating IS NOT NULL;
END
