-- Forgets drafts that were never sent, and files whose holder has gone.
DELETE FROM stored_file WHERE holder = 'draft' AND created_at < @before;

DELETE FROM stored_file
WHERE holder = 'event'
  AND NOT EXISTS (SELECT 1 FROM ticket_event WHERE id = stored_file.holder_id);

DELETE FROM stored_file
WHERE holder = 'album'
  AND NOT EXISTS (SELECT 1 FROM album WHERE id = stored_file.holder_id);

DELETE FROM stored_file
WHERE holder = 'post'
  AND NOT EXISTS (SELECT 1 FROM post WHERE id = stored_file.holder_id);

DELETE FROM stored_file
WHERE holder = 'product'
  AND NOT EXISTS (SELECT 1 FROM product WHERE id = stored_file.holder_id);

DELETE FROM stored_file
WHERE holder = 'signature'
  AND NOT EXISTS (SELECT 1 FROM signature WHERE id = stored_file.holder_id);

DELETE FROM stored_file
WHERE holder = 'mail'
  AND NOT EXISTS (SELECT 1 FROM inbound_mail WHERE id = stored_file.holder_id AND reason <> '');
