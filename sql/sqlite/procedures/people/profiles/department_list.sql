SELECT DISTINCT department AS name FROM person
WHERE active = 1 AND outside = 0 AND department <> ''
ORDER BY department LIMIT 2000;
