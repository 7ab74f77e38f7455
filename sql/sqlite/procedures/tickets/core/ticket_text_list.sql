-- All of these are paged by ticket.
SELECT COALESCE(@ticketId, @first) AS "@low", COALESCE(@ticketId, @last) AS "@high";

WITH chosen AS (SELECT * FROM ticket WHERE id BETWEEN @low AND @high),
chosen_event AS (SELECT * FROM ticket_event WHERE ticket_id BETWEEN @low AND @high)
SELECT 'subject' AS place, id, id AS ticket_id, '' AS item, subject AS content FROM chosen
UNION ALL SELECT 'contact-name', id, id, '', contact_name FROM chosen
UNION ALL SELECT 'contact-phone', id, id, '', contact_phone FROM chosen
UNION ALL SELECT 'contact-email', id, id, '', contact_email FROM chosen
UNION ALL SELECT 'body', id, ticket_id, kind, body FROM chosen_event WHERE body IS NOT NULL
UNION ALL SELECT 'html', id, ticket_id, kind, html FROM chosen_event WHERE html IS NOT NULL
UNION ALL SELECT 'quoted', id, ticket_id, kind, quoted FROM chosen_event WHERE quoted IS NOT NULL
UNION ALL SELECT 'quoted-answers', id, ticket_id, kind, quoted_answers FROM chosen_event
WHERE quoted_answers IS NOT NULL
UNION ALL SELECT 'via', id, ticket_id, kind, via FROM chosen_event
WHERE via <> 'mail' AND via_data IS NULL
UNION ALL SELECT 'via-data', id, ticket_id, kind, via_data FROM chosen_event
WHERE via_data <> '{}'
UNION ALL SELECT 'event-data', id, ticket_id, kind, data FROM chosen_event WHERE data <> '{}'
UNION ALL SELECT 'old-value', id, ticket_id, kind, old_value FROM chosen_event
WHERE old_value IS NOT NULL
UNION ALL SELECT 'new-value', id, ticket_id, kind, new_value FROM chosen_event
WHERE new_value IS NOT NULL AND kind <> 'snoozed'
UNION ALL SELECT 'field', field_id, ticket_id, '', value FROM ticket_value
WHERE ticket_id BETWEEN @low AND @high
UNION ALL SELECT 'tag', 0, ticket_id, 'tag', tag FROM ticket_tag
WHERE ticket_id BETWEEN @low AND @high;

SELECT MIN(id) AS id FROM ticket WHERE id > @last;
