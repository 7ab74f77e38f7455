CREATE TABLE queue (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  name_key TEXT NOT NULL UNIQUE,
  description TEXT NOT NULL,
  active INTEGER NOT NULL,
  -- Whether its tickets are bug reports.
  is_application INTEGER NOT NULL DEFAULT 0
) STRICT;

-- Every list that managers edit. A category has a queue, and a status has a state.
CREATE TABLE list_item (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  list TEXT NOT NULL,
  queue_id INTEGER NULL REFERENCES queue (id),
  name TEXT NOT NULL,
  name_key TEXT NOT NULL,
  state TEXT NULL,
  position INTEGER NOT NULL,
  is_default INTEGER NOT NULL,
  active INTEGER NOT NULL
) STRICT;
CREATE UNIQUE INDEX list_item_name ON list_item (list, ifnull(queue_id, 0), name_key);

INSERT INTO queue (name, name_key, description, active)
VALUES ('IT support', 'it support', 'Computers, software, accounts and everything else', 1);

INSERT INTO list_item (list, queue_id, name, name_key, state, position, is_default, active)
VALUES
  ('category', 1, 'General', 'general', NULL, 1, 1, 1),
  ('category', 1, 'Accounts and access', 'accounts and access', NULL, 2, 0, 1),
  ('category', 1, 'Hardware', 'hardware', NULL, 3, 0, 1),
  ('category', 1, 'Software', 'software', NULL, 4, 0, 1),
  ('category', 1, 'Network', 'network', NULL, 5, 0, 1),
  ('location', NULL, 'Main office', 'main office', NULL, 1, 1, 1),
  ('priority', NULL, 'Urgent', 'urgent', NULL, 1, 0, 1),
  ('priority', NULL, 'High', 'high', NULL, 2, 0, 1),
  ('priority', NULL, 'Normal', 'normal', NULL, 3, 1, 1),
  ('priority', NULL, 'Low', 'low', NULL, 4, 0, 1),
  ('status', NULL, 'New', 'new', 'new', 1, 0, 1),
  ('status', NULL, 'In progress', 'in progress', 'open', 2, 0, 1),
  ('status', NULL, 'Waiting for requester', 'waiting for requester', 'waiting', 3, 0, 1),
  ('status', NULL, 'On hold', 'on hold', 'held', 4, 0, 1),
  ('status', NULL, 'Resolved', 'resolved', 'resolved', 5, 0, 1),
  ('status', NULL, 'Closed', 'closed', 'closed', 6, 0, 1);
