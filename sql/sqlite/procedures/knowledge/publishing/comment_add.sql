SELECT refuse('too-many')
WHERE (SELECT COUNT(*) FROM post_comment WHERE post_id = @postId) >= @max;

INSERT INTO post_comment (post_id, author_id, shown, submission, created_at, body)
SELECT @postId, @authorId, @shown, @submission, @now, @body
WHERE NOT EXISTS (SELECT 1 FROM post_comment WHERE submission = @submission);
