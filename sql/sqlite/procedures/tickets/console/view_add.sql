INSERT INTO saved_view (owner_id, name, query, shared) VALUES (@ownerId, @name, @query, @shared);
