-- The names in one folder of the store.
SELECT stored_as FROM stored_file
WHERE stored_as >= @folder AND stored_as < CONCAT(@folder, 'z');
