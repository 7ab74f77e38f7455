DELETE FROM session WHERE expires_at <= @now;
DELETE FROM rate WHERE ends_at <= @now;
DELETE FROM link WHERE expires_at <= @now;
DELETE FROM api_call WHERE expires_at <= @now;
