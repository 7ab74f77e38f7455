SELECT body, html FROM signature WHERE owner_id = @ownerId;

SELECT f.id
FROM signature AS s
JOIN stored_file AS f ON f.holder = 'signature' AND f.holder_id = s.id
WHERE s.owner_id = @ownerId;
