UPDATE list_item SET active = 1 WHERE id = @id;
