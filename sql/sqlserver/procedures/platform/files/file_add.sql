CREATE PROCEDURE dbo.file_add
  @storedAs nvarchar(32), @ownerId int, @name nvarchar(255), @size int, @format nvarchar(30),
  @width int, @height int, @pages int, @originalWidth int, @scan nvarchar(30),
  @originalHeight int, @threat nvarchar(200), @maxDrafts int, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF (
    SELECT COUNT(*) FROM dbo.stored_file WHERE holder = N'draft' AND holder_id = @ownerId
  ) >= @maxDrafts THROW 50001, 'too-many', 1;

  INSERT dbo.stored_file (
    stored_as, owner_id, holder, holder_id, name, size, format, width, height, pages,
    original_width, original_height, scan, threat, created_at
  )
  VALUES (
    @storedAs, @ownerId, N'draft', @ownerId, @name, @size, @format, @width, @height, @pages,
    @originalWidth, @originalHeight, @scan, @threat, @now
  );

  SELECT CAST(SCOPE_IDENTITY() AS int) AS id;

  COMMIT;
END
