-- A link is of no use without its address.
DELETE FROM link WHERE token_hash = @rowKey;
