-- A row for each use of a list item. One that is in use is retired, not deleted.
CREATE VIEW list_item_use
AS
SELECT category_id AS item_id FROM ticket
UNION ALL SELECT priority_id FROM ticket
UNION ALL SELECT status_id FROM ticket
UNION ALL SELECT location_id FROM ticket
UNION ALL SELECT location_id FROM person
UNION ALL SELECT category_id FROM field
UNION ALL SELECT category_id FROM product
UNION ALL SELECT location_id FROM asset
UNION ALL SELECT status_id FROM canned_reply
UNION ALL SELECT priority_id FROM canned_reply;
