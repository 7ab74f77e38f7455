-- What a label tells anyone who reads it.
SELECT id, tag, model FROM asset WHERE tag_key = @tagKey;
