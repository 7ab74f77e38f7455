CREATE PROCEDURE dbo.asset_save
  @actorId int, @id int, @version int, @tag nvarchar(60), @tagKey nvarchar(180),
  @type nvarchar(100), @model nvarchar(100), @serial nvarchar(100), @searchKey nvarchar(700),
  @holderId int, @locationId int, @state nvarchar(30), @warrantyEnd nvarchar(10), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF EXISTS (SELECT 1 FROM dbo.asset WHERE tag_key = @tagKey AND id <> COALESCE(@id, 0))
    THROW 50001, 'tag-taken', 1;
  DECLARE @same int = (
    SELECT COUNT(*) FROM dbo.asset
    WHERE id = @id AND state = @state AND COALESCE(holder_id, 0) = COALESCE(@holderId, 0)
  );

  UPDATE dbo.asset
  SET version = version + 1, tag = @tag, tag_key = @tagKey, type = @type, model = @model,
    serial = @serial, search_key = @searchKey, holder_id = @holderId, location_id = @locationId,
    state = @state, warranty_end = @warrantyEnd
  WHERE id = @id AND version = @version;
  IF @@ROWCOUNT = 0 AND @id IS NOT NULL THROW 50001, 'stale', 1;

  INSERT dbo.asset (
    version, tag, tag_key, type, model, serial, search_key, holder_id, location_id, state,
    warranty_end
  )
  SELECT 1, @tag, @tagKey, @type, @model, @serial, @searchKey, @holderId, @locationId, @state,
    @warrantyEnd
  WHERE @id IS NULL;
  DECLARE @assetId int = COALESCE(@id, SCOPE_IDENTITY());

  INSERT dbo.asset_event (asset_id, actor_id, holder_id, state, created_at)
  SELECT @assetId, @actorId, @holderId, @state, @now WHERE @same = 0;

  SELECT @assetId AS id;

  COMMIT;
END
