-- An answer stays, so that a retry still does nothing. Its request's digest is of the old words.
UPDATE api_call SET answer = @content, request_hash = ''
WHERE @place = 'answer' AND key_hash = @rowKey;
UPDATE session SET data = @content WHERE @place = 'session' AND id_hash = @rowKey;
UPDATE setting SET value = @content WHERE @place = 'setting' AND name = @rowKey;
DELETE FROM link WHERE @place = 'link' AND token_hash = @rowKey;
DELETE FROM missed_search WHERE @place = 'search' AND id = @id;
