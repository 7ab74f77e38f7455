DELETE FROM post_comment WHERE author_id IN (SELECT value FROM json_each(@personIds));
