-- Their own tickets keep their figures and lose their words and files. In other tickets that they
-- took part in, @name and @email are replaced. Returns all of those tickets, to be indexed again.
SELECT json_group_array(id) AS "@own" FROM ticket WHERE requester_id = @id;
SELECT json_group_array(id) AS "@touched" FROM (
  SELECT id FROM ticket WHERE requester_id = @id
  UNION SELECT id FROM ticket WHERE assignee_id = @id
  UNION SELECT ticket_id FROM ticket_event WHERE actor_id = @id
  UNION SELECT ticket_id FROM ticket_event
  WHERE kind IN ('follower', 'assignee') AND amount = @id
  UNION SELECT ticket_id FROM ticket_follower WHERE person_id = @id
  UNION SELECT ticket_id FROM approval WHERE approver_id = @id
) AS part;

DELETE FROM stored_file WHERE holder = 'draft' AND holder_id = @id;
DELETE FROM stored_file
WHERE holder = 'event' AND holder_id IN (
  SELECT id FROM ticket_event WHERE ticket_id IN (SELECT value FROM json_each(@own))
);
DELETE FROM stored_file
WHERE holder = 'mail' AND holder_id IN (
  SELECT id FROM inbound_mail WHERE reason <> '' AND LOWER(sender) = LOWER(@email)
);
DELETE FROM inbound_mail WHERE reason <> '' AND LOWER(sender) = LOWER(@email);
DELETE FROM outbox WHERE person_id = @id OR ticket_id IN (SELECT value FROM json_each(@own));
DELETE FROM ticket_value WHERE ticket_id IN (SELECT value FROM json_each(@own));

UPDATE ticket
SET subject = 'Removed', contact_name = @alias, contact_phone = '', contact_email = NULL,
  version = version + 1
WHERE requester_id = @id;
UPDATE ticket_event
SET body = iif(body IS NULL, NULL, 'Removed'), quoted = NULL, submission = NULL,
  old_value = iif(kind IN ('subject', 'remark'), NULL, old_value),
  new_value = iif(kind IN ('subject', 'field', 'remark'), '(removed)', new_value)
WHERE ticket_id IN (SELECT value FROM json_each(@own));
UPDATE approval SET question = 'Removed', comment = ''
WHERE ticket_id IN (SELECT value FROM json_each(@own));
UPDATE shop_order SET delivery = '' WHERE requester_id = @id;

UPDATE ticket_event
SET body = REPLACE(REPLACE(REPLACE(body, @name, @alias), @email, @alias), @mention, @alias),
  quoted = REPLACE(REPLACE(quoted, @name, @alias), @email, @alias),
  old_value = SUBSTRING(REPLACE(old_value, @name, @alias), 1, 400),
  new_value = SUBSTRING(REPLACE(new_value, @name, @alias), 1, 400)
WHERE ticket_id IN (SELECT value FROM json_each(@touched));
UPDATE ticket
SET subject = SUBSTRING(REPLACE(REPLACE(subject, @name, @alias), @email, @alias), 1, 255)
WHERE id IN (SELECT value FROM json_each(@touched));
UPDATE outbox SET data = REPLACE(data, @name, @alias)
WHERE ticket_id IN (SELECT value FROM json_each(@touched));
UPDATE audit_entry SET summary = 'A change to ' || @alias, detail = ''
WHERE instr(summary, '(' || @login || ')') > 0;
UPDATE audit_entry SET detail = REPLACE(REPLACE(detail, @name, @alias), @email, @alias)
WHERE instr(detail, @name) > 0 OR instr(detail, @email) > 0;

DELETE FROM ticket_follower WHERE person_id = @id;
DELETE FROM post_comment WHERE author_id = @id;
DELETE FROM cart_line WHERE person_id = @id;
DELETE FROM session WHERE person_id = @id;
DELETE FROM link WHERE person_id = @id;
DELETE FROM recovery_code WHERE person_id = @id;
DELETE FROM api_token WHERE person_id = @id;
DELETE FROM api_call;
UPDATE person
SET source = 'contact', street = '', postcode = '', city = '', country = '',
  time_zone = NULL, password_hash = NULL, totp_secret = NULL, windows_domain = NULL,
  oidc_subject = NULL, directory_guid = NULL
WHERE id = @id;

SELECT value AS id FROM json_each(@touched);
