-- Those whose ticket it was, besides its requester: see the view ticket_party.
CREATE TABLE former_requester (
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  person_id INTEGER NOT NULL REFERENCES person (id),
  PRIMARY KEY (ticket_id, person_id)
) STRICT, WITHOUT ROWID;

CREATE TRIGGER ticket_requester_changed AFTER UPDATE OF requester_id ON ticket
WHEN old.requester_id <> new.requester_id
BEGIN
  INSERT INTO former_requester VALUES (old.id, old.requester_id) ON CONFLICT DO NOTHING;
END;

-- Earlier changes did not record whose it was, so whoever made one or is named in it counts.
INSERT INTO former_requester (ticket_id, person_id)
SELECT ticket_id, actor_id FROM ticket_event
WHERE kind = 'remark' AND new_value LIKE 'filed it in the name of %'
UNION SELECT e.ticket_id, p.id
FROM ticket_event AS e
JOIN person AS p ON p.name = substr(e.new_value, 25)
WHERE e.kind = 'remark' AND e.new_value LIKE 'filed it in the name of %';

-- The ticket that an event was on before a merge. Null for what is written after one.
ALTER TABLE ticket_event ADD COLUMN origin_id INTEGER NULL;

-- The ticket that its description was a reply on.
ALTER TABLE ticket ADD COLUMN split_from_id INTEGER NULL;
CREATE INDEX ticket_by_split ON ticket (split_from_id) WHERE split_from_id IS NOT NULL;
UPDATE ticket
SET split_from_id = (
  SELECT MAX(e.ticket_id)
  FROM ticket_link AS l
  JOIN ticket_event AS e ON e.ticket_id = l.other_id
  WHERE l.ticket_id = ticket.id AND l.other_id < ticket.id AND e.kind = 'remark'
    AND e.new_value = 'moved a reply to a ticket of its own'
    AND e.created_at BETWEEN ticket.created_at - 5000 AND ticket.created_at
)
WHERE id IN (SELECT ticket_id FROM ticket_link);

-- Whether an article was drafted from a ticket; and, once that is deleted, its queue and requester.
ALTER TABLE post ADD COLUMN from_ticket INTEGER NOT NULL DEFAULT 0;
ALTER TABLE post ADD COLUMN source_queue_id INTEGER NULL REFERENCES queue (id);
ALTER TABLE post ADD COLUMN source_requester_id INTEGER NULL REFERENCES person (id);
UPDATE post SET from_ticket = 1
WHERE ticket_id IS NOT NULL OR (blog_id IS NULL AND id IN (
  SELECT post_id FROM post_revision
  WHERE version = 1 AND body LIKE '<h2>Problem</h2>%<h2>Solution</h2>%'
));

-- Set when the next revision replaces it. Of earlier revisions it is not known.
ALTER TABLE post_revision ADD COLUMN was_published INTEGER NOT NULL DEFAULT 0;

-- A problem that has ended was either fixed or withdrawn.
ALTER TABLE outage ADD COLUMN withdrawn INTEGER NOT NULL DEFAULT 0;
UPDATE outage SET withdrawn = 1
WHERE ended = 1 AND 'withdrew the known problem' = (
  SELECT e.new_value
  FROM ticket AS t
  JOIN ticket_event AS e ON e.ticket_id = COALESCE(t.merged_into_id, t.id)
  WHERE t.id = outage.ticket_id AND COALESCE(e.merged_from_id, t.id) = t.id AND e.kind = 'remark'
    AND (e.new_value = 'withdrew the known problem' OR e.new_value LIKE 'made it a known problem:%')
  ORDER BY e.id DESC LIMIT 1
);

-- Files whose rows have gone for privacy, until their bytes have gone too.
CREATE TABLE erased_file (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  stored_as TEXT NOT NULL
) STRICT;

-- Whose key it is.
ALTER TABLE api_call ADD COLUMN person_id INTEGER NULL REFERENCES person (id);
