UPDATE api_call SET answer = @answer WHERE key_hash = @keyHash;
