-- The texts of no ticket with ids from @first to @last, and the next id in any of their tables.
SELECT place, id, ticket_id, item, content FROM stored_text
WHERE id BETWEEN @first AND @last AND ticket_id IS NULL AND content IS NOT NULL;

SELECT MIN(id) AS id FROM (
  SELECT MIN(id) AS id FROM shop_order WHERE id > @last
  UNION ALL SELECT MIN(id) FROM stored_file WHERE id > @last
  UNION ALL SELECT MIN(id) FROM inbound_mail WHERE id > @last
  UNION ALL SELECT MIN(id) FROM outbox WHERE id > @last
  UNION ALL SELECT MIN(id) FROM sender_rule WHERE id > @last
  UNION ALL SELECT MIN(id) FROM mailbox WHERE id > @last
  UNION ALL SELECT MIN(id) FROM post WHERE id > @last
  UNION ALL SELECT MIN(id) FROM post_revision WHERE id > @last
  UNION ALL SELECT MIN(id) FROM post_comment WHERE id > @last
  UNION ALL SELECT MIN(id) FROM blog WHERE id > @last
  UNION ALL SELECT MIN(id) FROM album WHERE id > @last
  UNION ALL SELECT MIN(id) FROM canned_reply WHERE id > @last
  UNION ALL SELECT MIN(id) FROM saved_view WHERE id > @last
  UNION ALL SELECT MIN(id) FROM audit_entry WHERE id > @last
) AS later;
