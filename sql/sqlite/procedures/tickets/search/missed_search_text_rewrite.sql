-- A search is of no use with a piece missing.
DELETE FROM missed_search WHERE id = CAST(@rowKey AS INTEGER);
