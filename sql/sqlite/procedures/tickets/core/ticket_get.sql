-- The timeline comes newest first, and is left out when @take is 0.
SELECT (
  SELECT can_work FROM ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId
) AS "@canWork";
SELECT iif(@canWork IS NULL, NULL, @ticketId) AS "@id";

SELECT t.id, t.version, @canWork AS can_work, t.subject, t.requester_id, r.login AS requester_login,
  r.name AS requester_name, t.contact_name, t.contact_phone,
  COALESCE(t.contact_email, r.email) AS contact_email, t.location_id, t.assignee_id,
  s.name AS assignee_name, t.queue_id, t.category_id, t.priority_id, t.status_id, t.snoozed_until,
  t.mail_key, t.merged_into_id, t.external_id, t.holds, t.pauses, t.due_at,
  t.alarm_at, t.alarms, t.reply_minutes, t.reply_met, t.resolved_at, t.resolve_minutes,
  t.resolve_met, t.reopenings, t.active_at, t.created_at,
  iif(@canWork = 1, t.updated_at, t.public_at) AS changed_at,
  (SELECT seen_at FROM ticket_visit WHERE ticket_id = @id AND person_id = @actorId) AS seen_at,
  (
    SELECT COALESCE(MAX(id), 0) FROM ticket_event
    WHERE ticket_id = @id AND @canWork = 1 AND actor_id <> @actorId AND body IS NOT NULL
  ) AS latest_message_id,
  (
    SELECT COALESCE(SUM(minutes), 0) FROM ticket_event
    WHERE ticket_id = @id AND @canWork = 1 AND kind = 'time'
  ) AS minutes,
  t.follow_up_of
FROM ticket AS t
JOIN person AS r ON r.id = t.requester_id
LEFT JOIN person AS s ON s.id = t.assignee_id
WHERE t.id = @id;

SELECT p.id, p.name, p.email
FROM ticket_follower AS f
JOIN person AS p ON p.id = f.person_id
WHERE f.ticket_id = @id
ORDER BY p.id;

SELECT tag FROM ticket_tag WHERE ticket_id = @id AND @canWork = 1 ORDER BY tag;

SELECT v.field_id, v.value
FROM ticket_value AS v
JOIN field AS f ON f.id = v.field_id
WHERE v.ticket_id = @id AND (f.visible = 1 OR @canWork = 1);

SELECT t.id, t.subject, t.status_id
FROM ticket_link AS l
JOIN ticket_access AS a ON a.ticket_id = l.other_id AND a.person_id = @actorId
JOIN ticket AS t ON t.id = l.other_id
WHERE l.ticket_id = @id AND @canWork = 1
ORDER BY t.id;

SELECT DISTINCT kind, unfinished FROM ticket_relation WHERE ticket_id = @id;

SELECT f.id, f.name, f.size, f.format, f.width, f.height, f.pages, f.original_width, f.scan,
  f.holder_id AS event_id, f.mail_part, f.starts_at
FROM ticket_event AS e
CROSS JOIN stored_file AS f ON f.holder = 'event' AND f.holder_id = e.id
WHERE e.ticket_id = @id AND (e.internal = 0 OR @canWork = 1)
  AND (
    @canWork = 1 OR COALESCE(f.mail_part, 'placed') = 'placed'
    OR (f.mail_part = 'quoted' AND e.actor_id = @actorId)
  )
ORDER BY f.id;

SELECT e.id, e.actor_id, p.name AS actor_name, e.via, e.via_data, e.kind, e.internal, e.body,
  e.html, e.quoted, e.quoted_answers,
  e.old_value, e.new_value, e.data, e.minutes, e.about_ticket_id,
  e.merged_from_id, e.parent_id, e.edited_at, e.created_at
FROM visible_event AS e
JOIN person AS p ON p.id = e.actor_id
WHERE e.person_id = @actorId AND e.ticket_id = @ticketId AND e.kind <> 'earlier' AND @take > 0
ORDER BY e.created_at DESC, e.id DESC
LIMIT @take OFFSET @skip;
