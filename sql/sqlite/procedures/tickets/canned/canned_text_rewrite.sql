UPDATE canned_reply SET name = @content WHERE @place = 'canned-name' AND id = @id;
UPDATE canned_reply SET body = @content WHERE @place = 'canned-body' AND id = @id;
UPDATE canned_reply SET html = @content WHERE @place = 'canned-html' AND id = @id;
