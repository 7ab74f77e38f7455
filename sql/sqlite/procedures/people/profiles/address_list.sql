SELECT address, origin FROM known_address
WHERE person_id = @personId
ORDER BY iif(origin = 'main', 0, 1), address_key;
