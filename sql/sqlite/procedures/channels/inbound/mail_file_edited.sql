UPDATE stored_file SET unedited_digest = COALESCE(unedited_digest, @digest) WHERE id = @fileId;
