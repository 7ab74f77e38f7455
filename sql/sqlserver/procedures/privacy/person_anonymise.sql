-- Their own tickets keep their figures and lose their words and files. In other tickets that they
-- took part in, @name and @email are replaced. Returns all of those tickets, to be indexed again.
CREATE PROCEDURE dbo.person_anonymise
  @id int, @alias nvarchar(100), @name nvarchar(201), @email nvarchar(254), @login nvarchar(200),
  @mention nvarchar(200)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @own TABLE (id int PRIMARY KEY);
  DECLARE @touched TABLE (id int PRIMARY KEY);
  INSERT @own (id) SELECT id FROM dbo.ticket WHERE requester_id = @id;
  INSERT @touched (id)
  SELECT id FROM (
    SELECT id FROM dbo.ticket WHERE requester_id = @id
    UNION SELECT id FROM dbo.ticket WHERE assignee_id = @id
    UNION SELECT ticket_id FROM dbo.ticket_event WHERE actor_id = @id
    UNION SELECT ticket_id FROM dbo.ticket_event
    WHERE kind IN (N'follower', N'assignee') AND amount = @id
    UNION SELECT ticket_id FROM dbo.ticket_follower WHERE person_id = @id
    UNION SELECT ticket_id FROM dbo.approval WHERE approver_id = @id
  ) AS part;

  DELETE dbo.stored_file WHERE holder = N'draft' AND holder_id = @id;
  DELETE dbo.stored_file
  WHERE holder = N'event' AND holder_id IN (
    SELECT id FROM dbo.ticket_event WHERE ticket_id IN (SELECT id FROM @own)
  );
  DELETE dbo.stored_file
  WHERE holder = N'mail' AND holder_id IN (
    SELECT id FROM dbo.inbound_mail WHERE reason <> N'' AND LOWER(sender) = LOWER(@email)
  );
  DELETE dbo.inbound_mail WHERE reason <> N'' AND LOWER(sender) = LOWER(@email);
  DELETE dbo.outbox WHERE person_id = @id OR ticket_id IN (SELECT id FROM @own);
  DELETE dbo.ticket_value WHERE ticket_id IN (SELECT id FROM @own);

  UPDATE dbo.ticket
  SET subject = N'Removed', contact_name = @alias, contact_phone = N'', contact_email = NULL,
    version = version + 1
  WHERE requester_id = @id;
  UPDATE dbo.ticket_event
  SET body = IIF(body IS NULL, NULL, N'Removed'), quoted = NULL, submission = NULL,
    old_value = IIF(kind IN (N'subject', N'remark'), NULL, old_value),
    new_value = IIF(kind IN (N'subject', N'field', N'remark'), N'(removed)', new_value)
  WHERE ticket_id IN (SELECT id FROM @own);
  UPDATE dbo.approval SET question = N'Removed', comment = N''
  WHERE ticket_id IN (SELECT id FROM @own);
  UPDATE dbo.shop_order SET delivery = N'' WHERE requester_id = @id;

  UPDATE dbo.ticket_event
  SET body = REPLACE(REPLACE(REPLACE(body, @name, @alias), @email, @alias), @mention, @alias),
    quoted = REPLACE(REPLACE(quoted, @name, @alias), @email, @alias),
    old_value = SUBSTRING(REPLACE(old_value, @name, @alias), 1, 400),
    new_value = SUBSTRING(REPLACE(new_value, @name, @alias), 1, 400)
  WHERE ticket_id IN (SELECT id FROM @touched);
  UPDATE dbo.ticket
  SET subject = SUBSTRING(REPLACE(REPLACE(subject, @name, @alias), @email, @alias), 1, 255)
  WHERE id IN (SELECT id FROM @touched);
  UPDATE dbo.outbox SET data = REPLACE(data, @name, @alias)
  WHERE ticket_id IN (SELECT id FROM @touched);
  UPDATE dbo.audit_entry SET summary = N'A change to ' + @alias, detail = N''
  WHERE CHARINDEX(N'(' + @login + N')', summary) > 0;
  UPDATE dbo.audit_entry SET detail = REPLACE(REPLACE(detail, @name, @alias), @email, @alias)
  WHERE CHARINDEX(@name, detail) > 0 OR CHARINDEX(@email, detail) > 0;

  DELETE dbo.ticket_follower WHERE person_id = @id;
  DELETE dbo.post_comment WHERE author_id = @id;
  DELETE dbo.cart_line WHERE person_id = @id;
  DELETE dbo.session WHERE person_id = @id;
  DELETE dbo.link WHERE person_id = @id;
  DELETE dbo.recovery_code WHERE person_id = @id;
  DELETE dbo.api_token WHERE person_id = @id;
  DELETE dbo.api_call;
  UPDATE dbo.person
  SET source = N'contact', street = N'', postcode = N'', city = N'', country = N'',
    time_zone = NULL, password_hash = NULL, totp_secret = NULL, windows_domain = NULL,
    oidc_subject = NULL, directory_guid = NULL
  WHERE id = @id;

  SELECT id FROM @touched;

  COMMIT;
END
