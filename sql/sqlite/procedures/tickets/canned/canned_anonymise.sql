DELETE FROM canned_reply WHERE shared = 0 AND owner_id IN (SELECT value FROM json_each(@personIds));

INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE holder = 'canned' AND holder_id NOT IN (SELECT id FROM canned_reply);
DELETE FROM stored_file WHERE holder = 'canned' AND holder_id NOT IN (SELECT id FROM canned_reply);
