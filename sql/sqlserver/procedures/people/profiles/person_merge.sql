-- Moves every reference to @id over to @intoId. Its row stays behind as @login, and its tickets
-- write to @contactEmail if that is given.
CREATE PROCEDURE dbo.person_merge
  @id int, @intoId int, @login nvarchar(200), @contactEmail nvarchar(254)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  EXEC sp_getapplock 'people', 'Exclusive', 'Transaction';

  IF (SELECT COUNT(*) FROM dbo.person WHERE id IN (@id, @intoId) AND merged_into_id IS NULL) < 2
    THROW 50001, 'not-found', 1;

  -- What opened the one account must not open the other.
  DELETE dbo.session WHERE person_id = @id;
  DELETE dbo.api_token WHERE person_id = @id;
  DELETE dbo.link WHERE person_id = @id;
  DELETE dbo.recovery_code WHERE person_id = @id;
  DELETE dbo.outbox WHERE person_id = @id AND template = N'confirm-email';

  UPDATE dbo.ticket
  SET requester_id = @intoId, contact_email = COALESCE(contact_email, @contactEmail),
    version = version + 1
  WHERE requester_id = @id;
  UPDATE dbo.ticket SET assignee_id = @intoId, version = version + 1 WHERE assignee_id = @id;
  UPDATE dbo.ticket SET version = version + 1
  WHERE id IN (SELECT ticket_id FROM dbo.ticket_follower WHERE person_id = @id);
  UPDATE dbo.ticket_event SET about_person_id = @intoId WHERE about_person_id = @id;
  UPDATE dbo.stored_file SET holder_id = @intoId WHERE holder = N'draft' AND holder_id = @id;
  UPDATE dbo.asset SET holder_id = @intoId, version = version + 1 WHERE holder_id = @id;
  UPDATE dbo.ticket_event SET actor_id = @intoId WHERE actor_id = @id;
  UPDATE dbo.inbound_mail SET sender_id = @intoId WHERE sender_id = @id;
  UPDATE dbo.outbox SET person_id = @intoId WHERE person_id = @id;
  UPDATE dbo.stored_file SET owner_id = @intoId WHERE owner_id = @id;
  UPDATE dbo.saved_view SET owner_id = @intoId WHERE owner_id = @id;
  UPDATE dbo.canned_reply SET owner_id = @intoId WHERE owner_id = @id;
  UPDATE dbo.blog SET owner_id = @intoId WHERE owner_id = @id;
  UPDATE dbo.post SET author_id = @intoId WHERE author_id = @id;
  UPDATE dbo.post SET source_requester_id = @intoId WHERE source_requester_id = @id;
  UPDATE dbo.post_revision SET editor_id = @intoId WHERE editor_id = @id;
  UPDATE dbo.post_comment SET author_id = @intoId WHERE author_id = @id;
  UPDATE dbo.product SET approver_id = @intoId WHERE approver_id = @id;
  UPDATE dbo.shop_order SET requester_id = @intoId WHERE requester_id = @id;
  UPDATE dbo.approval SET asker_id = @intoId WHERE asker_id = @id;
  UPDATE dbo.approval SET approver_id = @intoId WHERE approver_id = @id;
  UPDATE dbo.asset_event SET actor_id = @intoId WHERE actor_id = @id;
  UPDATE dbo.asset_event SET holder_id = @intoId WHERE holder_id = @id;
  UPDATE dbo.audit_entry SET actor_id = @intoId WHERE actor_id = @id;
  UPDATE dbo.api_call SET person_id = @intoId WHERE person_id = @id;

  -- Where both have a row, the survivor's stays.
  DELETE dbo.signature
  WHERE owner_id = @id AND EXISTS (SELECT 1 FROM dbo.signature WHERE owner_id = @intoId);
  UPDATE dbo.signature SET owner_id = @intoId WHERE owner_id = @id;
  DELETE dbo.queue_member
  WHERE person_id = @id AND queue_id IN (
    SELECT queue_id FROM dbo.queue_member WHERE person_id = @intoId
  );
  UPDATE dbo.queue_member SET person_id = @intoId WHERE person_id = @id;
  DELETE dbo.ticket_follower
  WHERE person_id = @id AND ticket_id IN (
    SELECT ticket_id FROM dbo.ticket_follower WHERE person_id = @intoId
  );
  UPDATE dbo.ticket_follower SET person_id = @intoId WHERE person_id = @id;
  DELETE dbo.former_requester
  WHERE person_id = @id AND ticket_id IN (
    SELECT ticket_id FROM dbo.former_requester WHERE person_id = @intoId
  );
  UPDATE dbo.former_requester SET person_id = @intoId WHERE person_id = @id;
  DELETE dbo.ticket_visit
  WHERE person_id = @id AND ticket_id IN (
    SELECT ticket_id FROM dbo.ticket_visit WHERE person_id = @intoId
  );
  UPDATE dbo.ticket_visit SET person_id = @intoId WHERE person_id = @id;
  DELETE dbo.outage_person
  WHERE person_id = @id AND ticket_id IN (
    SELECT ticket_id FROM dbo.outage_person WHERE person_id = @intoId
  );
  UPDATE dbo.outage_person SET person_id = @intoId WHERE person_id = @id;
  DELETE dbo.post_vote
  WHERE person_id = @id AND post_id IN (
    SELECT post_id FROM dbo.post_vote WHERE person_id = @intoId
  );
  UPDATE dbo.post_vote SET person_id = @intoId WHERE person_id = @id;
  DELETE dbo.cart_line
  WHERE person_id = @id AND product_id IN (
    SELECT product_id FROM dbo.cart_line WHERE person_id = @intoId
  );
  UPDATE dbo.cart_line SET person_id = @intoId WHERE person_id = @id;

  DELETE dbo.ticket_follower
  WHERE person_id = @intoId AND ticket_id IN (SELECT id FROM dbo.ticket WHERE requester_id = @intoId);
  DELETE dbo.former_requester
  WHERE person_id = @intoId AND ticket_id IN (SELECT id FROM dbo.ticket WHERE requester_id = @intoId);

  -- As 'merge', an address stays whatever the directory says of the survivor.
  UPDATE dbo.person_address SET person_id = @intoId, origin = N'merge' WHERE person_id = @id;
  INSERT dbo.person_address (address_key, address, person_id, origin)
  SELECT email_key, email, @intoId, N'merge' FROM dbo.person
  WHERE id = @id AND email_key <> N'' AND NOT EXISTS (
    SELECT 1 FROM dbo.person_address AS a WHERE a.address_key = person.email_key
  );
  DELETE dbo.person_address
  WHERE person_id = @intoId AND address_key = (SELECT email_key FROM dbo.person WHERE id = @intoId);

  UPDATE dbo.person SET line_manager_id = NULLIF(@intoId, id) WHERE line_manager_id = @id;
  UPDATE dbo.person SET merged_into_id = @intoId WHERE merged_into_id = @id;
  UPDATE dbo.person
  SET merged_into_id = @intoId, login = @login, active = 0, role = N'employee', email = N'',
    email_key = N'', search_key = N'', phone = N'', location_id = NULL, line_manager_id = NULL,
    street = N'', postcode = N'', city = N'', country = N'', password_hash = NULL, totp_secret = NULL
  WHERE id = @id;

  COMMIT;
END
