UPDATE stored_file SET name = @content WHERE @place = 'file-name' AND id = @id;
UPDATE stored_file SET title = @content WHERE @place = 'file-title' AND id = @id;
UPDATE stored_file SET description = @content WHERE @place = 'file-description' AND id = @id;
