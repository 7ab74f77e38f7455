SELECT json_group_array(id) AS "@signatures" FROM signature
WHERE owner_id IN (SELECT value FROM json_each(@personIds));

INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE holder = 'signature' AND holder_id IN (SELECT value FROM json_each(@signatures));
DELETE FROM stored_file
WHERE holder = 'signature' AND holder_id IN (SELECT value FROM json_each(@signatures));
DELETE FROM signature WHERE owner_id IN (SELECT value FROM json_each(@personIds));
