CREATE PROCEDURE dbo.person_away_set
  @id int, @awayUntil datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.person SET away_until = @awayUntil WHERE id = @id;
END
