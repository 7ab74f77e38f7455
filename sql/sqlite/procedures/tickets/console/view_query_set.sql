UPDATE saved_view SET query = @query WHERE id = @id;
