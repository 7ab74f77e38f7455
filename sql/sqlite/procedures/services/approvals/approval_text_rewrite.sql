UPDATE approval SET question = @content WHERE @place = 'question' AND id = @id;
UPDATE approval SET comment = @content WHERE @place = 'comment' AND id = @id;
