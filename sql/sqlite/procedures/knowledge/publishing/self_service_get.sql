SELECT s.id, s.title, COUNT(*) AS total
FROM post_vote AS v
JOIN post AS s ON s.id = v.post_id
JOIN post_access AS a ON a.post_id = s.id AND a.person_id = @actorId AND a.visible_from <= @now
WHERE v.solved_at >= @from AND v.solved_at < @before
GROUP BY s.id, s.title
ORDER BY COUNT(*) DESC, s.id;

SELECT words, COUNT(*) AS total FROM missed_search
WHERE created_at >= @from AND created_at < @before
GROUP BY words
ORDER BY COUNT(*) DESC, words LIMIT 30;
