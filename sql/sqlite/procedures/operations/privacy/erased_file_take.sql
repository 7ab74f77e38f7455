-- Forgets the files @removedIds, whose bytes have gone, and lists the next.
DELETE FROM erased_file WHERE id IN (SELECT value FROM json_each(@removedIds));

SELECT id, stored_as FROM erased_file ORDER BY id LIMIT 200;
