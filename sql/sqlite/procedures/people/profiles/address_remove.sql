DELETE FROM person_address WHERE person_id = @personId AND address_key = @addressKey;
