-- Each person's own view of the timelines. Nothing that is shown or mailed reads ticket_event.
CREATE VIEW visible_event
AS
SELECT a.person_id, e.id, e.ticket_id, e.actor_id, e.via, e.via_data, e.kind, e.internal, e.body,
  e.html,
  -- A mail may quote what its sender alone was sent.
  iif(a.can_work = 1 OR e.actor_id = a.person_id, e.quoted, NULL) AS quoted,
  iif(a.can_work = 1 OR e.actor_id = a.person_id, e.quoted_answers, NULL) AS quoted_answers,
  e.old_value, e.new_value, e.data, e.minutes, e.about_ticket_id, e.merged_from_id, e.parent_id,
  e.edited_at, e.created_at
FROM ticket_event AS e
JOIN ticket_access AS a ON a.ticket_id = e.ticket_id
WHERE e.internal = 0 OR a.can_work = 1;
