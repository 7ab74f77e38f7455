-- An answer stays, so that a retry still does nothing. Its request's digest is of the old words.
UPDATE api_call SET answer = @content, request_hash = ''
WHERE @place = 'answer' AND key_hash = @hash;
UPDATE session SET data = @content WHERE @place = 'session' AND id_hash = @hash;
