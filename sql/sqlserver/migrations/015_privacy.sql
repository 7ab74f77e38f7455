-- Those whose ticket it was, besides its requester: see the view ticket_party.
CREATE TABLE dbo.former_requester (
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  person_id int NOT NULL REFERENCES dbo.person (id),
  PRIMARY KEY (ticket_id, person_id)
);
GO
CREATE TRIGGER dbo.ticket_requester_changed ON dbo.ticket AFTER UPDATE
AS
BEGIN
  SET NOCOUNT ON;

  INSERT dbo.former_requester (ticket_id, person_id)
  SELECT d.id, d.requester_id
  FROM deleted AS d
  JOIN inserted AS i ON i.id = d.id AND i.requester_id <> d.requester_id
  WHERE NOT EXISTS (
    SELECT 1 FROM dbo.former_requester AS f
    WHERE f.ticket_id = d.id AND f.person_id = d.requester_id
  );
END
GO
-- Earlier changes did not record whose it was, so whoever made one or is named in it counts.
INSERT dbo.former_requester (ticket_id, person_id)
SELECT ticket_id, actor_id FROM dbo.ticket_event
WHERE kind = N'remark' AND new_value LIKE N'filed it in the name of %'
UNION SELECT e.ticket_id, p.id
FROM dbo.ticket_event AS e
JOIN dbo.person AS p ON p.name = SUBSTRING(e.new_value, 25, 400) COLLATE Latin1_General_BIN2
WHERE e.kind = N'remark' AND e.new_value LIKE N'filed it in the name of %';

-- The ticket that an event was on before a merge. Null for what is written after one.
ALTER TABLE dbo.ticket_event ADD origin_id int NULL;

-- The ticket that its description was a reply on.
ALTER TABLE dbo.ticket ADD split_from_id int NULL;

-- Whether an article was drafted from a ticket; and, once that is deleted, its queue and requester.
ALTER TABLE dbo.post ADD from_ticket bit NOT NULL DEFAULT 0;
ALTER TABLE dbo.post ADD source_queue_id int NULL REFERENCES dbo.queue (id);
ALTER TABLE dbo.post ADD source_requester_id int NULL REFERENCES dbo.person (id);

-- Set when the next revision replaces it. Of earlier revisions it is not known.
ALTER TABLE dbo.post_revision ADD was_published bit NOT NULL DEFAULT 0;

-- A problem that has ended was either fixed or withdrawn.
ALTER TABLE dbo.outage ADD withdrawn bit NOT NULL DEFAULT 0;

-- Files whose rows have gone for privacy, until their bytes have gone too.
CREATE TABLE dbo.erased_file (
  id int IDENTITY PRIMARY KEY,
  stored_as nvarchar(32) NOT NULL
);

-- Whose key it is.
ALTER TABLE dbo.api_call ADD person_id int NULL REFERENCES dbo.person (id);
GO
CREATE INDEX ticket_by_split ON dbo.ticket (split_from_id) WHERE split_from_id IS NOT NULL;
UPDATE dbo.ticket
SET split_from_id = (
  SELECT MAX(e.ticket_id)
  FROM dbo.ticket_link AS l
  JOIN dbo.ticket_event AS e ON e.ticket_id = l.other_id
  WHERE l.ticket_id = ticket.id AND l.other_id < ticket.id AND e.kind = N'remark'
    AND e.new_value = N'moved a reply to a ticket of its own'
    AND e.created_at BETWEEN DATEADD(second, -5, ticket.created_at) AND ticket.created_at
)
WHERE id IN (SELECT ticket_id FROM dbo.ticket_link);

UPDATE dbo.post SET from_ticket = 1
WHERE ticket_id IS NOT NULL OR (blog_id IS NULL AND id IN (
  SELECT post_id FROM dbo.post_revision
  WHERE version = 1 AND body LIKE N'<h2>Problem</h2>%<h2>Solution</h2>%'
));

UPDATE dbo.outage SET withdrawn = 1
WHERE ended = 1 AND N'withdrew the known problem' = (
  SELECT TOP (1) e.new_value
  FROM dbo.ticket AS t
  JOIN dbo.ticket_event AS e ON e.ticket_id = COALESCE(t.merged_into_id, t.id)
  WHERE t.id = outage.ticket_id AND COALESCE(e.merged_from_id, t.id) = t.id AND e.kind = N'remark'
    AND (
      e.new_value = N'withdrew the known problem' OR e.new_value LIKE N'made it a known problem:%'
    )
  ORDER BY e.id DESC
);
