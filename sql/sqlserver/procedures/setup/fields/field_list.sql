CREATE PROCEDURE dbo.field_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, queue_id, category_id, name, kind, choices, required, visible, active
  FROM dbo.field
  ORDER BY IIF(queue_id IS NULL AND category_id IS NULL, 1, 0), id;
END
