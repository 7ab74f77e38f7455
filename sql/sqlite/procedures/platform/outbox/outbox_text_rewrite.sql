DELETE FROM outbox WHERE @place = 'outbox-address' AND id = @id;
UPDATE outbox SET data = @content WHERE @place = 'outbox-data' AND id = @id;
UPDATE outbox SET problem = @content WHERE @place = 'outbox-problem' AND id = @id;
