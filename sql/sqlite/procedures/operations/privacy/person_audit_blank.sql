UPDATE audit_entry SET kind = @kind, data = @data WHERE id = @id;
