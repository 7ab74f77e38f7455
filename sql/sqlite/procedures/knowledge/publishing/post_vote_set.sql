UPDATE post_vote SET helpful = @helpful, solved_at = COALESCE(@solvedAt, solved_at)
WHERE post_id = @postId AND person_id = @personId;

INSERT INTO post_vote (post_id, person_id, helpful, solved_at)
SELECT @postId, @personId, @helpful, @solvedAt
WHERE NOT EXISTS (SELECT 1 FROM post_vote WHERE post_id = @postId AND person_id = @personId);
