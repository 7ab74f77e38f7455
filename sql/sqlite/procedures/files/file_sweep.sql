-- Forgets drafts that were never sent, and files whose holder has gone.
DELETE FROM stored_file
WHERE iif(holder = 'draft', iif(created_at < @before, 1, 0), iif(EXISTS (
  SELECT 1 FROM file_holder AS h
  WHERE h.holder = stored_file.holder AND h.id = stored_file.holder_id
), 0, 1)) = 1;
