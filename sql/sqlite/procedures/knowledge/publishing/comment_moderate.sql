-- Shows or hides a comment, and without @shown deletes it.
DELETE FROM post_comment WHERE id = @commentId AND post_id = @postId AND @shown IS NULL;
UPDATE post_comment SET shown = @shown WHERE id = @commentId AND post_id = @postId;
