-- Each person's own view of the timelines. Nothing that is shown or mailed reads ticket_event.
CREATE VIEW dbo.visible_event
AS
SELECT a.person_id, e.id, e.ticket_id, e.actor_id, e.via, e.kind, e.internal, e.body,
  e.old_value, e.new_value, e.amount, e.created_at
FROM dbo.ticket_event AS e
JOIN dbo.ticket_access AS a ON a.ticket_id = e.ticket_id
WHERE e.internal = 0 OR a.works = 1;
