SELECT owner_id FROM signature;
