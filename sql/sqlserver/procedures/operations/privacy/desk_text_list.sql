-- The texts of no ticket with ids from @first to @last, and the next id in any of their tables.
CREATE PROCEDURE dbo.desk_text_list
  @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT place, id, ticket_id, item, content FROM dbo.stored_text
  WHERE id BETWEEN @first AND @last AND ticket_id IS NULL AND content IS NOT NULL;

  SELECT MIN(id) AS id FROM (
    SELECT MIN(id) AS id FROM dbo.shop_order WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.stored_file WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.inbound_mail WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.outbox WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.sender_rule WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.mailbox WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.post WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.post_revision WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.post_comment WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.blog WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.album WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.canned_reply WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.saved_view WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.audit_entry WHERE id > @last
  ) AS later;
END
