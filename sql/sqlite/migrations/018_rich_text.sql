-- A message's formatting, cleaned. Its body says the same in plain text.
ALTER TABLE ticket_event ADD html TEXT NULL;
