-- Writes the people whom a sync adds or changes, with all of their queues and further addresses.
-- Logins are freed first, because two people may have swapped theirs.
UPDATE person SET login = CONCAT('\', id) WHERE id IN (
  SELECT r.value ->> 'id' FROM json_each(@people) AS r
);

UPDATE person
SET source = 'directory', outside = 0, directory_guid = r.value ->> 'guid',
  login = r.value ->> 'login', upn = r.value ->> 'upn', role = r.value ->> 'role',
  active = r.value ->> 'active', directory_enabled = r.value ->> 'enabled',
    first_name = r.value ->> 'firstName',
  last_name = r.value ->> 'lastName', name = r.value ->> 'name',
    search_key = r.value ->> 'searchKey',
  email = r.value ->> 'email', email_key = r.value ->> 'emailKey', phone = r.value ->> 'phone',
  location_id = r.value ->> 'locationId', department = r.value ->> 'department',
    title = r.value ->> 'title'
FROM json_each(@people) AS r
WHERE person.id = r.value ->> 'id';

INSERT INTO person (
  source, directory_guid, login, role, active, first_name, last_name, name, search_key, email,
  email_key, phone, location_id, department, title, upn, created_at
)
SELECT 'directory', r.value ->> 'guid', r.value ->> 'login', r.value ->> 'role',
  r.value ->> 'active',
  r.value ->> 'firstName', r.value ->> 'lastName', r.value ->> 'name', r.value ->> 'searchKey',
  r.value ->> 'email', r.value ->> 'emailKey', r.value ->> 'phone', r.value ->> 'locationId',
  r.value ->> 'department', r.value ->> 'title', r.value ->> 'upn', @now
FROM json_each(@people) AS r
WHERE r.value ->> 'id' IS NULL;

UPDATE person SET line_manager_id = line.manager_id
FROM (
  SELECT p.id AS person_id, NULLIF(COALESCE(m.merged_into_id, m.id), p.id) AS manager_id
  FROM json_each(@people) AS r
  JOIN person AS p ON p.directory_guid = r.value ->> 'guid'
  LEFT JOIN person AS m ON m.directory_guid = r.value ->> 'managerGuid'
) AS line
WHERE person.id = line.person_id;

DELETE FROM queue_member WHERE person_id IN (SELECT r.value ->> 'id' FROM json_each(@people) AS r);
INSERT INTO queue_member (person_id, queue_id)
SELECT p.id, s.value ->> 'queueId' FROM json_each(@members) AS s JOIN person AS p
  ON p.directory_guid = s.value ->> 'guid';

DELETE FROM person_address
WHERE person_id IN (SELECT r.value ->> 'id' FROM json_each(@people) AS r);
DELETE FROM person_address
WHERE origin = 'directory' AND address_key IN (
  SELECT a.value ->> 'addressKey' FROM json_each(@addresses) AS a
  UNION ALL SELECT r.value ->> 'emailKey' FROM json_each(@people) AS r
  WHERE r.value ->> 'enabled' = 1
);
INSERT INTO person_address (address_key, address, person_id, origin)
SELECT a.value ->> 'addressKey', a.value ->> 'address', p.id, a.value ->> 'origin'
FROM json_each(@addresses) AS a
JOIN person AS p ON p.directory_guid = a.value ->> 'guid';

-- A disabled account that was merged away may have opened sessions of its survivor.
DELETE FROM session WHERE person_id IN (
  SELECT p.merged_into_id FROM json_each(@people) AS r JOIN person AS p ON p.id = r.value ->> 'id'
  WHERE r.value ->> 'enabled' = 0
);
DELETE FROM session WHERE person_id IN (
  SELECT r.value ->> 'id' FROM json_each(@people) AS r WHERE r.value ->> 'active' = 0
);
DELETE FROM api_token WHERE person_id IN (
  SELECT r.value ->> 'id' FROM json_each(@people) AS r WHERE r.value ->> 'active' = 0
);
