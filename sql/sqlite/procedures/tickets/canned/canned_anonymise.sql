DELETE FROM canned_reply WHERE shared = 0 AND owner_id IN (SELECT value FROM json_each(@personIds));
