-- Moves every reference to @id over to @intoId. Its row stays behind as @login, and its tickets
-- write to @contactEmail if that is given.
SELECT refuse('not-found')
WHERE (SELECT COUNT(*) FROM person WHERE id IN (@id, @intoId) AND merged_into_id IS NULL) < 2;

-- What opened the one account must not open the other.
DELETE FROM session WHERE person_id = @id;
DELETE FROM api_token WHERE person_id = @id;
DELETE FROM link WHERE person_id = @id;
DELETE FROM recovery_code WHERE person_id = @id;
DELETE FROM outbox WHERE person_id = @id AND template = 'confirm-email';

UPDATE ticket
SET requester_id = @intoId, contact_email = COALESCE(contact_email, @contactEmail),
  version = version + 1
WHERE requester_id = @id;
UPDATE ticket SET assignee_id = @intoId, version = version + 1 WHERE assignee_id = @id;
UPDATE ticket SET version = version + 1
WHERE id IN (SELECT ticket_id FROM ticket_follower WHERE person_id = @id);
UPDATE ticket_event SET about_person_id = @intoId WHERE about_person_id = @id;
UPDATE stored_file SET holder_id = @intoId WHERE holder = 'draft' AND holder_id = @id;
UPDATE asset SET holder_id = @intoId, version = version + 1 WHERE holder_id = @id;
UPDATE ticket_event SET actor_id = @intoId WHERE actor_id = @id;
UPDATE inbound_mail SET sender_id = @intoId WHERE sender_id = @id;
UPDATE outbox SET person_id = @intoId WHERE person_id = @id;
UPDATE stored_file SET owner_id = @intoId WHERE owner_id = @id;
UPDATE saved_view SET owner_id = @intoId WHERE owner_id = @id;
UPDATE canned_reply SET owner_id = @intoId WHERE owner_id = @id;
UPDATE blog SET owner_id = @intoId WHERE owner_id = @id;
UPDATE post SET author_id = @intoId WHERE author_id = @id;
UPDATE post SET source_requester_id = @intoId WHERE source_requester_id = @id;
UPDATE post_revision SET editor_id = @intoId WHERE editor_id = @id;
UPDATE post_comment SET author_id = @intoId WHERE author_id = @id;
UPDATE product SET approver_id = @intoId WHERE approver_id = @id;
UPDATE shop_order SET requester_id = @intoId WHERE requester_id = @id;
UPDATE approval SET asker_id = @intoId WHERE asker_id = @id;
UPDATE approval SET approver_id = @intoId WHERE approver_id = @id;
UPDATE asset_event SET actor_id = @intoId WHERE actor_id = @id;
UPDATE asset_event SET holder_id = @intoId WHERE holder_id = @id;
UPDATE audit_entry SET actor_id = @intoId WHERE actor_id = @id;
UPDATE api_call SET person_id = @intoId WHERE person_id = @id;

-- Where both have a row, the survivor's stays.
DELETE FROM signature
WHERE owner_id = @id AND EXISTS (SELECT 1 FROM signature WHERE owner_id = @intoId);
UPDATE signature SET owner_id = @intoId WHERE owner_id = @id;
DELETE FROM queue_member
WHERE person_id = @id AND queue_id IN (SELECT queue_id FROM queue_member WHERE person_id = @intoId);
UPDATE queue_member SET person_id = @intoId WHERE person_id = @id;
DELETE FROM ticket_follower
WHERE person_id = @id AND ticket_id IN (
  SELECT ticket_id FROM ticket_follower WHERE person_id = @intoId
);
UPDATE ticket_follower SET person_id = @intoId WHERE person_id = @id;
DELETE FROM former_requester
WHERE person_id = @id AND ticket_id IN (
  SELECT ticket_id FROM former_requester WHERE person_id = @intoId
);
UPDATE former_requester SET person_id = @intoId WHERE person_id = @id;
DELETE FROM ticket_visit
WHERE person_id = @id AND ticket_id IN (
  SELECT ticket_id FROM ticket_visit WHERE person_id = @intoId
);
UPDATE ticket_visit SET person_id = @intoId WHERE person_id = @id;
DELETE FROM outage_person
WHERE person_id = @id AND ticket_id IN (
  SELECT ticket_id FROM outage_person WHERE person_id = @intoId
);
UPDATE outage_person SET person_id = @intoId WHERE person_id = @id;
DELETE FROM post_vote
WHERE person_id = @id AND post_id IN (SELECT post_id FROM post_vote WHERE person_id = @intoId);
UPDATE post_vote SET person_id = @intoId WHERE person_id = @id;
DELETE FROM cart_line
WHERE person_id = @id AND product_id IN (
  SELECT product_id FROM cart_line WHERE person_id = @intoId
);
UPDATE cart_line SET person_id = @intoId WHERE person_id = @id;

DELETE FROM ticket_follower
WHERE person_id = @intoId AND ticket_id IN (SELECT id FROM ticket WHERE requester_id = @intoId);
DELETE FROM former_requester
WHERE person_id = @intoId AND ticket_id IN (SELECT id FROM ticket WHERE requester_id = @intoId);

-- As 'merge', an address stays whatever the directory says of the survivor.
UPDATE person_address SET person_id = @intoId, origin = 'merge' WHERE person_id = @id;
INSERT INTO person_address (address_key, address, person_id, origin)
SELECT email_key, email, @intoId, 'merge' FROM person
WHERE id = @id AND email_key <> '' AND NOT EXISTS (
  SELECT 1 FROM person_address AS a WHERE a.address_key = person.email_key
);
DELETE FROM person_address
WHERE person_id = @intoId AND address_key = (SELECT email_key FROM person WHERE id = @intoId);

UPDATE person SET line_manager_id = NULLIF(@intoId, id) WHERE line_manager_id = @id;
UPDATE person SET merged_into_id = @intoId WHERE merged_into_id = @id;
UPDATE person
SET merged_into_id = @intoId, login = @login, active = 0, role = 'employee', email = '',
  email_key = '', search_key = '', phone = '', location_id = NULL, line_manager_id = NULL,
  street = '', postcode = '', city = '', country = '', password_hash = NULL, totp_secret = NULL
WHERE id = @id;
