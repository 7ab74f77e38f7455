UPDATE audit_entry SET data = @content WHERE @place = 'audit-data' AND id = @id;
UPDATE audit_entry SET summary = @content WHERE @place = 'audit-summary' AND id = @id;
UPDATE audit_entry SET detail = @content WHERE @place = 'audit-detail' AND id = @id;
