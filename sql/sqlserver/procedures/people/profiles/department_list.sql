CREATE PROCEDURE dbo.department_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT DISTINCT TOP (2000) department AS name FROM dbo.person
  WHERE active = 1 AND outside = 0 AND department <> N''
  ORDER BY department;
END
