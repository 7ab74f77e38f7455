SELECT refuse('name-taken')
WHERE EXISTS (
  SELECT 1
  FROM list_item AS item
  JOIN list_item AS other
    ON other.list = item.list AND COALESCE(other.queue_id, 0) = COALESCE(item.queue_id, 0)
  WHERE item.id = @id AND other.id <> @id AND other.name_key = @nameKey
);

UPDATE list_item SET name = @name, name_key = @nameKey, stops_clock = @stopsClock
WHERE id = @id;
SELECT refuse('not-found') WHERE changes() = 0;

UPDATE list_item SET is_default = iif(id = @id, 1, 0)
WHERE @makeDefault = 1 AND list = (SELECT list FROM list_item WHERE id = @id);
