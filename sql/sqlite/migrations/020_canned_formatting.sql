-- A canned reply's formatting, cleaned. Its body says the same in plain text.
ALTER TABLE canned_reply ADD COLUMN html TEXT NULL;
