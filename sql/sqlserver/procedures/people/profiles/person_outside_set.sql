CREATE PROCEDURE dbo.person_outside_set
  @id int, @outside bit
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.person SET outside = @outside WHERE id = @id AND source = N'contact';
END
