CREATE PROCEDURE dbo.rating_set
  @ticketId int, @score int
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.ticket SET rating = @score WHERE id = @ticketId;
END
