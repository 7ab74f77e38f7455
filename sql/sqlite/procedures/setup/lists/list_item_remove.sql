-- Deletes an item that nothing uses, and retires any other.
SELECT refuse('last-item')
WHERE @keepOne = 1 AND NOT EXISTS (
  SELECT 1
  FROM list_item AS item
  JOIN list_item AS other
    ON other.list = item.list AND COALESCE(other.state, '') = COALESCE(item.state, '')
  LEFT JOIN queue AS q ON q.id = other.queue_id
  WHERE item.id = @id AND other.id <> @id AND other.active = 1 AND (q.id IS NULL OR q.active = 1)
);

DELETE FROM list_item
WHERE id = @id AND NOT EXISTS (SELECT 1 FROM list_item_use WHERE item_id = @id);

UPDATE list_item SET active = 0, is_default = 0 WHERE id = @id;
SELECT changes() AS retired;
