-- An answer stays, so that a retry still does nothing. Its request's digest is of the old words.
UPDATE api_call SET answer = @content, request_hash = '' WHERE key_hash = @rowKey;
