UPDATE session SET data = @content WHERE id_hash = @rowKey;
