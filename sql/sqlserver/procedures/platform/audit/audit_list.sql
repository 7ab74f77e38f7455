CREATE PROCEDURE dbo.audit_list
  @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT p.name AS actor_name, a.kind, a.data, a.summary, a.detail, a.created_at
  FROM dbo.audit_entry AS a
  LEFT JOIN dbo.person AS p ON p.id = a.actor_id
  ORDER BY a.id DESC
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;

  SELECT COUNT(*) AS total FROM dbo.audit_entry;
END
