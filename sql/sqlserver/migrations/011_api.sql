-- What an API call with an Idempotency-Key answered. It commits with what the call did.
CREATE TABLE dbo.api_call (
  key_hash nvarchar(64) NOT NULL PRIMARY KEY,
  request_hash nvarchar(64) NOT NULL,
  answer nvarchar(max) NOT NULL,
  expires_at datetime2(3) NOT NULL
);
CREATE INDEX api_call_expiry ON dbo.api_call (expires_at);
