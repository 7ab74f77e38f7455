UPDATE album SET title = @content, title_key = @contentKey
WHERE @place = 'album-title' AND id = @id;
UPDATE album SET description = @content WHERE @place = 'album-description' AND id = @id;
