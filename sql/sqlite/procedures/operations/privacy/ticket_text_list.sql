-- The texts of the tickets from @first to @last, and the next ticket.
SELECT place, id, ticket_id, item, content FROM stored_text
WHERE ticket_id BETWEEN @first AND @last AND content IS NOT NULL;

SELECT MIN(id) AS id FROM ticket WHERE id > @last;
