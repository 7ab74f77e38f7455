-- Everyone, or those that one entry can concern. Call it in a transaction: it takes the lock.
CREATE PROCEDURE dbo.directory_people_get
  @guid nvarchar(32), @login nvarchar(200), @upn nvarchar(254), @managerGuid nvarchar(32),
  @addressKeys dbo.key_range_list READONLY
AS
BEGIN
  SET NOCOUNT ON;

  EXEC sp_getapplock 'people', 'Exclusive', 'Transaction';

  DECLARE @ranges dbo.key_range_list;
  INSERT @ranges SELECT * FROM @addressKeys;

  DECLARE @ids TABLE (id int NOT NULL PRIMARY KEY);
  INSERT @ids (id)
  SELECT id FROM (
    SELECT id FROM dbo.person WHERE @guid IS NULL
    UNION SELECT id FROM dbo.person WHERE directory_guid = @guid
    UNION SELECT id FROM dbo.person WHERE directory_guid = @managerGuid
    UNION SELECT id FROM dbo.person WHERE login = @login
    UNION SELECT id FROM dbo.person WHERE oidc_name = @upn
    UNION SELECT id FROM dbo.person WHERE role = N'manager' AND active = 1
    UNION SELECT id FROM dbo.person WHERE merged_into_id IS NOT NULL AND directory_guid IS NOT NULL
    UNION SELECT p.id FROM @ranges AS r JOIN dbo.person AS p ON p.email_key BETWEEN r.low AND r.high
    UNION SELECT a.person_id FROM @ranges AS r JOIN dbo.person_address AS a ON a.address_key = r.low
  ) AS concerned
  OPTION (RECOMPILE);

  SELECT p.id, p.directory_guid AS guid, p.login, p.upn, p.role, p.active,
    p.directory_enabled AS enabled, p.first_name, p.last_name, p.email, p.phone, p.location_id,
    p.department, p.title, m.directory_guid AS manager_guid, p.line_manager_id, p.source, p.outside,
    p.windows_domain, p.oidc_subject, p.oidc_name, p.merged_into_id
  FROM dbo.person AS p
  LEFT JOIN dbo.person AS m ON m.id = p.line_manager_id
  WHERE p.id IN (SELECT id FROM @ids)
  ORDER BY p.id
  OPTION (RECOMPILE);

  SELECT person_id, address, origin FROM dbo.person_address
  WHERE person_id IN (SELECT id FROM @ids)
  ORDER BY address_key
  OPTION (RECOMPILE);
END
