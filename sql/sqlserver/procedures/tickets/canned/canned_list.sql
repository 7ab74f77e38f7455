CREATE PROCEDURE dbo.canned_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, owner_id, name, body, html, status_id, priority_id, tags, claims, shared
  FROM dbo.canned_reply
  ORDER BY id;
END
