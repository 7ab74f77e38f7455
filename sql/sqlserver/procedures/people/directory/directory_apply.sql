-- Writes the people whom a sync adds or changes, with all of their queues and further addresses.
CREATE PROCEDURE dbo.directory_apply
  @people dbo.directory_person_list READONLY, @members dbo.directory_member_list READONLY,
  @addresses dbo.directory_address_list READONLY, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @rows dbo.directory_person_list;
  DECLARE @seats dbo.directory_member_list;
  DECLARE @further dbo.directory_address_list;
  INSERT @further SELECT * FROM @addresses;
  INSERT @rows SELECT * FROM @people;
  INSERT @seats SELECT * FROM @members;

  -- Logins are freed first, because two people may have swapped theirs.
  UPDATE dbo.person SET login = CONCAT(N'\', id) WHERE id IN (SELECT r.id FROM @rows AS r);

  UPDATE dbo.person
  SET source = N'directory', outside = 0, directory_guid = r.guid, login = r.login,
    upn = r.upn, role = r.role,
    active = r.active, directory_enabled = r.enabled, first_name = r.first_name,
    last_name = r.last_name, name = r.name, search_key = r.search_key,
    email = r.email, email_key = r.email_key, phone = r.phone,
    location_id = r.location_id, department = r.department, title = r.title
  FROM @rows AS r
  WHERE person.id = r.id
  OPTION (RECOMPILE);

  INSERT dbo.person (
    source, directory_guid, login, role, active, first_name, last_name, name, search_key, email,
    email_key, phone, location_id, department, title, upn, created_at
  )
  SELECT N'directory', r.guid, r.login, r.role, r.active,
    r.first_name, r.last_name, r.name, r.search_key,
    r.email, r.email_key, r.phone, r.location_id,
    r.department, r.title, r.upn, @now
  FROM @rows AS r
  WHERE r.id IS NULL;

  UPDATE dbo.person SET line_manager_id = line.manager_id
  FROM (
    SELECT p.id AS person_id, NULLIF(COALESCE(m.merged_into_id, m.id), p.id) AS manager_id
    FROM @rows AS r
    JOIN dbo.person AS p ON p.directory_guid = r.guid
    LEFT JOIN dbo.person AS m ON m.directory_guid = r.manager_guid
  ) AS line
  WHERE person.id = line.person_id
  OPTION (RECOMPILE);

  DELETE dbo.queue_member WHERE person_id IN (SELECT r.id FROM @rows AS r);
  INSERT dbo.queue_member (person_id, queue_id)
  SELECT p.id, s.queue_id FROM @seats AS s JOIN dbo.person AS p ON p.directory_guid = s.guid;

  DELETE dbo.person_address WHERE person_id IN (SELECT r.id FROM @rows AS r) OPTION (RECOMPILE);
  DELETE dbo.person_address
  WHERE origin = N'directory' AND address_key IN (
    SELECT a.address_key FROM @further AS a
    UNION ALL SELECT r.email_key COLLATE Latin1_General_BIN2 FROM @rows AS r WHERE r.enabled = 1
  )
  OPTION (RECOMPILE);
  INSERT dbo.person_address (address_key, address, person_id, origin)
  SELECT a.address_key, a.address, p.id, a.origin
  FROM @further AS a
  JOIN dbo.person AS p ON p.directory_guid = a.guid;

  -- A disabled account that was merged away may have opened sessions of its survivor.
  DELETE dbo.session WHERE person_id IN (
    SELECT p.merged_into_id FROM @rows AS r JOIN dbo.person AS p ON p.id = r.id WHERE r.enabled = 0
  );
  DELETE dbo.session WHERE person_id IN (SELECT r.id FROM @rows AS r WHERE r.active = 0);
  DELETE dbo.api_token WHERE person_id IN (SELECT r.id FROM @rows AS r WHERE r.active = 0);

  COMMIT;
END
