SELECT (SELECT position FROM list_item WHERE id = @id) AS "@position";
SELECT (SELECT position FROM list_item WHERE id = @otherId) AS "@otherPosition";
SELECT refuse('not-found') WHERE @position IS NULL OR @otherPosition IS NULL;

UPDATE list_item SET position = iif(id = @id, @otherPosition, @position)
WHERE id IN (@id, @otherId);
