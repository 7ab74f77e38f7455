-- What an API call with an Idempotency-Key answered. It commits with what the call did.
CREATE TABLE api_call (
  key_hash TEXT NOT NULL PRIMARY KEY,
  request_hash TEXT NOT NULL,
  answer TEXT NOT NULL,
  expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX api_call_expiry ON api_call (expires_at);
