-- How many tickets each list has, so that no page has to count them. An assignee of 0 is nobody.
CREATE TABLE ticket_tally (
  queue_id INTEGER NOT NULL,
  stage INTEGER NOT NULL,
  assignee_id INTEGER NOT NULL,
  total INTEGER NOT NULL,
  PRIMARY KEY (queue_id, stage, assignee_id)
) STRICT, WITHOUT ROWID;
CREATE TRIGGER ticket_counted AFTER INSERT ON ticket
BEGIN
  INSERT INTO ticket_tally VALUES (new.queue_id, new.stage, coalesce(new.assignee_id, 0), 1)
  ON CONFLICT DO UPDATE SET total = total + 1;
END;

CREATE TRIGGER ticket_recounted AFTER UPDATE OF queue_id, stage, assignee_id ON ticket
WHEN (old.queue_id, old.stage, old.assignee_id) IS NOT (new.queue_id, new.stage, new.assignee_id)
BEGIN
  UPDATE ticket_tally SET total = total - 1
  WHERE (queue_id, stage, assignee_id) = (old.queue_id, old.stage, coalesce(old.assignee_id, 0));
  INSERT INTO ticket_tally VALUES (new.queue_id, new.stage, coalesce(new.assignee_id, 0), 1)
  ON CONFLICT DO UPDATE SET total = total + 1;
END;

CREATE TRIGGER ticket_uncounted AFTER DELETE ON ticket
BEGIN
  UPDATE ticket_tally SET total = total - 1
  WHERE (queue_id, stage, assignee_id) = (old.queue_id, old.stage, coalesce(old.assignee_id, 0));
END;
