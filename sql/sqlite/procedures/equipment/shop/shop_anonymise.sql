UPDATE shop_order SET delivery = '' WHERE requester_id IN (SELECT value FROM json_each(@personIds));
DELETE FROM cart_line WHERE person_id IN (SELECT value FROM json_each(@personIds));
