-- Forgets the files @removedIds, whose bytes have gone, and lists the next.
CREATE PROCEDURE dbo.erased_file_take
  @removedIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.erased_file WHERE id IN (SELECT CAST(value AS int) FROM OPENJSON(@removedIds));

  SELECT TOP (200) id, stored_as FROM dbo.erased_file ORDER BY id;
END
