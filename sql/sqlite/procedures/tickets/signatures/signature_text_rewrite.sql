UPDATE signature SET body = @content WHERE @place = 'signature-body' AND id = @id;
UPDATE signature SET html = @content WHERE @place = 'signature-html' AND id = @id;
