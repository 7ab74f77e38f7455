UPDATE saved_view SET name = @content WHERE @place = 'view-name' AND id = @id;
UPDATE saved_view SET query = @content WHERE @place = 'view-query' AND id = @id;
