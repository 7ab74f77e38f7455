DELETE FROM search_index WHERE rowid = @documentId;

INSERT INTO search_index (rowid, terms)
SELECT @documentId, with_volume(@terms, @documentId) WHERE @terms <> '';
