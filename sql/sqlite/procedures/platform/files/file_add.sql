SELECT refuse('too-many')
WHERE (SELECT COUNT(*) FROM stored_file WHERE holder = 'draft' AND holder_id = @ownerId)
  >= @maxDrafts;

INSERT INTO stored_file (
  stored_as, owner_id, holder, holder_id, name, size, format, width, height, pages,
  original_width, original_height, scan, threat, created_at
)
VALUES (
  @storedAs, @ownerId, 'draft', @ownerId, @name, @size, @format, @width, @height, @pages,
  @originalWidth, @originalHeight, @scan, @threat, @now
);

SELECT last_insert_rowid() AS id;
