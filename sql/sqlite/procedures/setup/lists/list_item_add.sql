SELECT refuse('name-taken')
WHERE EXISTS (
  SELECT 1 FROM list_item
  WHERE list = @list AND COALESCE(queue_id, 0) = COALESCE(@queueId, 0) AND name_key = @nameKey
);
SELECT refuse('list-full') WHERE (SELECT COUNT(*) FROM list_item WHERE list = @list) >= @max;

INSERT INTO list_item (
  list, queue_id, name, name_key, state, stops_clock, position, is_default, active
)
SELECT @list, @queueId, @name, @nameKey, @state, COALESCE(@stopsClock, 0),
  COALESCE(MAX(position), 0) + 1, 0, 1
FROM list_item WHERE list = @list;

SELECT last_insert_rowid() AS id;
