UPDATE approval SET reminded_at = @now WHERE id = @id;
