-- Whoever has the address itself; else the same without its +tag; else a contact who is known by
-- the same with some tag. A comma is the character after the plus sign.
SELECT p.id
FROM (
  SELECT person_id, 1 AS closeness FROM known_address WHERE address_key = @addressKey
  UNION ALL
  SELECT person_id, 2 FROM known_address WHERE address_key = @mailbox || @domain
  UNION ALL
  SELECT person_id, 3 FROM known_address
  WHERE address_key > @mailbox || '+' AND address_key < @mailbox || ','
    AND substr(address_key, -length(@domain)) = @domain
) AS a
JOIN person AS p ON p.id = a.person_id
WHERE p.merged_into_id IS NULL AND (a.closeness < 3 OR p.source = 'contact')
ORDER BY a.closeness, p.active DESC, p.id
LIMIT 1;
