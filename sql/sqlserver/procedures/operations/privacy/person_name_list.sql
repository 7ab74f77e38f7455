CREATE PROCEDURE dbo.person_name_list
  @afterId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (1000) id, name, login, email, phone FROM dbo.person WHERE id > @afterId ORDER BY id;
END
