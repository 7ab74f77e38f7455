DELETE FROM search_index WHERE rowid = @documentId;

INSERT INTO search_index (rowid, terms) SELECT @documentId, @terms WHERE @terms <> '';
