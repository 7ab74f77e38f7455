-- All of these are paged by ticket.
CREATE PROCEDURE dbo.ticket_text_list
  @ticketId int, @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @low int = COALESCE(@ticketId, @first), @high int = COALESCE(@ticketId, @last);

  WITH chosen AS (SELECT * FROM dbo.ticket WHERE id BETWEEN @low AND @high),
  chosen_event AS (SELECT * FROM dbo.ticket_event WHERE ticket_id BETWEEN @low AND @high)
  SELECT N'subject' AS place, id, id AS ticket_id, N'' AS item, subject AS content FROM chosen
  UNION ALL SELECT N'contact-name', id, id, N'', contact_name FROM chosen
  UNION ALL SELECT N'contact-phone', id, id, N'', contact_phone FROM chosen
  UNION ALL SELECT N'contact-email', id, id, N'', contact_email FROM chosen
  UNION ALL SELECT N'body', id, ticket_id, kind, body FROM chosen_event WHERE body IS NOT NULL
  UNION ALL SELECT N'html', id, ticket_id, kind, html FROM chosen_event WHERE html IS NOT NULL
  UNION ALL SELECT N'quoted', id, ticket_id, kind, quoted FROM chosen_event WHERE quoted IS NOT NULL
  UNION ALL SELECT N'quoted-answers', id, ticket_id, kind, quoted_answers FROM chosen_event
  WHERE quoted_answers IS NOT NULL
  UNION ALL SELECT N'via', id, ticket_id, kind, via FROM chosen_event
  WHERE via <> N'mail' AND via_data IS NULL
  UNION ALL SELECT N'via-data', id, ticket_id, kind, via_data FROM chosen_event
  WHERE via_data <> N'{}'
  UNION ALL SELECT N'event-data', id, ticket_id, kind, data FROM chosen_event WHERE data <> N'{}'
  UNION ALL SELECT N'old-value', id, ticket_id, kind, old_value FROM chosen_event
  WHERE old_value IS NOT NULL
  UNION ALL SELECT N'new-value', id, ticket_id, kind, new_value FROM chosen_event
  WHERE new_value IS NOT NULL AND kind <> N'snoozed'
  UNION ALL SELECT N'field', field_id, ticket_id, N'', value FROM dbo.ticket_value
  WHERE ticket_id BETWEEN @low AND @high
  UNION ALL SELECT N'tag', 0, ticket_id, N'tag', tag COLLATE Latin1_General_BIN2 FROM dbo.ticket_tag
  WHERE ticket_id BETWEEN @low AND @high;

  SELECT MIN(id) AS id FROM dbo.ticket WHERE id > @last;
END
