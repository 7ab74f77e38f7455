UPDATE post SET title = @content WHERE @place = 'post-title' AND id = @id;
UPDATE post SET body = @content WHERE @place = 'post-body' AND id = @id;
UPDATE post SET plain = @content WHERE @place = 'post-plain' AND id = @id;
UPDATE post SET category = @content WHERE @place = 'post-category' AND id = @id;
UPDATE post_revision SET title = @content WHERE @place = 'revision-title' AND id = @id;
UPDATE post_revision SET body = @content WHERE @place = 'revision-body' AND id = @id;
UPDATE post_comment SET body = @content WHERE @place = 'post-comment' AND id = @id;
UPDATE blog SET name = @content, name_key = @contentKey WHERE @place = 'blog-name' AND id = @id;
UPDATE blog SET description = @content WHERE @place = 'blog-description' AND id = @id;
