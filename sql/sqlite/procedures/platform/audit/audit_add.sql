INSERT INTO audit_entry (actor_id, kind, data, summary, detail, created_at)
VALUES (@actorId, @kind, @data, '', '', @now);
