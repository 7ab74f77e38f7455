SELECT refuse('tag-taken')
WHERE EXISTS (SELECT 1 FROM asset WHERE tag_key = @tagKey AND id <> COALESCE(@id, 0));
SELECT (
  SELECT COUNT(*) FROM asset
  WHERE id = @id AND state = @state AND COALESCE(holder_id, 0) = COALESCE(@holderId, 0)
) AS "@same";

UPDATE asset
SET version = version + 1, tag = @tag, tag_key = @tagKey, type = @type, model = @model,
  serial = @serial, search_key = @searchKey, holder_id = @holderId, location_id = @locationId,
  state = @state, warranty_end = @warrantyEnd
WHERE id = @id AND version = @version;
SELECT refuse('stale') WHERE changes() = 0 AND @id IS NOT NULL;

INSERT INTO asset (
  version, tag, tag_key, type, model, serial, search_key, holder_id, location_id, state,
  warranty_end
)
SELECT 1, @tag, @tagKey, @type, @model, @serial, @searchKey, @holderId, @locationId, @state,
  @warrantyEnd
WHERE @id IS NULL;
SELECT COALESCE(@id, last_insert_rowid()) AS "@assetId";

INSERT INTO asset_event (asset_id, actor_id, holder_id, state, created_at)
SELECT @assetId, @actorId, @holderId, @state, @now WHERE @same = 0;

SELECT @assetId AS id;
