-- One post, or a blog with all of its own.
DELETE FROM search_index
WHERE rowid IN (SELECT -id FROM post WHERE id = @postId OR blog_id = @blogId);
DELETE FROM post_comment
WHERE post_id IN (SELECT id FROM post WHERE id = @postId OR blog_id = @blogId);
DELETE FROM post_revision
WHERE post_id IN (SELECT id FROM post WHERE id = @postId OR blog_id = @blogId);
DELETE FROM post_vote WHERE post_id = @postId;
DELETE FROM post WHERE id = @postId OR blog_id = @blogId;
DELETE FROM blog WHERE id = @blogId;
