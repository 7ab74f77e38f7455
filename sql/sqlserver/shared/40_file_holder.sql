-- Everything that can hold a file. A file whose holder is not here is swept away.
CREATE VIEW dbo.file_holder
AS
SELECT CAST(N'event' AS nvarchar(30)) AS holder, id FROM dbo.ticket_event
UNION ALL SELECT N'album', id FROM dbo.album
UNION ALL SELECT N'mail', id FROM dbo.inbound_mail WHERE reason <> N''
UNION ALL SELECT N'post', id FROM dbo.post
UNION ALL SELECT N'product', id FROM dbo.product;
