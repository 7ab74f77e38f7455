-- An article outlives the ticket that it was drafted from, and remembers whose that was.
UPDATE post
SET ticket_id = NULL,
  source_requester_id = (SELECT requester_id FROM ticket WHERE id = post.ticket_id),
  source_queue_id = (
    SELECT COALESCE(m.queue_id, t.queue_id)
    FROM ticket AS t
    LEFT JOIN ticket AS m ON m.id = t.merged_into_id
    WHERE t.id = post.ticket_id
  )
WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
