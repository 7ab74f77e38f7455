-- Everything that can hold a file. A file whose holder is not here is swept away.
CREATE VIEW file_holder
AS
SELECT CAST('event' AS TEXT) AS holder, id FROM ticket_event
UNION ALL SELECT 'album', id FROM album
UNION ALL SELECT 'mail', id FROM inbound_mail WHERE reason <> ''
UNION ALL SELECT 'post', id FROM post
UNION ALL SELECT 'product', id FROM product;
