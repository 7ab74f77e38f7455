UPDATE session SET expires_at = @expiresAt WHERE id_hash = @idHash;
