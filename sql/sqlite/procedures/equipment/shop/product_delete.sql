UPDATE product SET deleted = 1 WHERE id = @id;
