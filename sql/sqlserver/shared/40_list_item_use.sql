-- A row for each use of a list item. One that is in use is retired, not deleted.
CREATE VIEW dbo.list_item_use
AS
SELECT category_id AS item_id FROM dbo.ticket
UNION ALL SELECT priority_id FROM dbo.ticket
UNION ALL SELECT status_id FROM dbo.ticket
UNION ALL SELECT location_id FROM dbo.ticket
UNION ALL SELECT location_id FROM dbo.person
UNION ALL SELECT category_id FROM dbo.field
UNION ALL SELECT category_id FROM dbo.product
UNION ALL SELECT location_id FROM dbo.asset
UNION ALL SELECT status_id FROM dbo.canned_reply
UNION ALL SELECT priority_id FROM dbo.canned_reply;
