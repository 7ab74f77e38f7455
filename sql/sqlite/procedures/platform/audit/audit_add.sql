INSERT INTO audit_entry (actor_id, summary, detail, created_at)
VALUES (@actorId, @summary, @detail, @now);
