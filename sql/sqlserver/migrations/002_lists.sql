-- Columns that end in _key are normalised by the program, and compared byte for byte.
CREATE TABLE dbo.queue (
  id int IDENTITY PRIMARY KEY,
  name nvarchar(100) NOT NULL,
  name_key nvarchar(300) COLLATE Latin1_General_BIN2 NOT NULL UNIQUE,
  description nvarchar(500) NOT NULL,
  active bit NOT NULL,
  -- Whether its tickets are bug reports.
  is_application bit NOT NULL DEFAULT 0
);

-- Every list that managers edit. A category has a queue, and a status has a state.
CREATE TABLE dbo.list_item (
  id int IDENTITY PRIMARY KEY,
  list nvarchar(30) NOT NULL,
  queue_id int NULL REFERENCES dbo.queue (id),
  name nvarchar(100) NOT NULL,
  name_key nvarchar(300) COLLATE Latin1_General_BIN2 NOT NULL,
  state nvarchar(30) NULL,
  position int NOT NULL,
  is_default bit NOT NULL,
  active bit NOT NULL
);
CREATE UNIQUE INDEX list_item_name ON dbo.list_item (list, queue_id, name_key);

INSERT dbo.queue (name, name_key, description, active)
VALUES (N'IT support', N'it support', N'Computers, software, accounts and everything else', 1);

INSERT dbo.list_item (list, queue_id, name, name_key, state, position, is_default, active)
VALUES
  (N'category', 1, N'General', N'general', NULL, 1, 1, 1),
  (N'category', 1, N'Accounts and access', N'accounts and access', NULL, 2, 0, 1),
  (N'category', 1, N'Hardware', N'hardware', NULL, 3, 0, 1),
  (N'category', 1, N'Software', N'software', NULL, 4, 0, 1),
  (N'category', 1, N'Network', N'network', NULL, 5, 0, 1),
  (N'location', NULL, N'Main office', N'main office', NULL, 1, 1, 1),
  (N'priority', NULL, N'Urgent', N'urgent', NULL, 1, 0, 1),
  (N'priority', NULL, N'High', N'high', NULL, 2, 0, 1),
  (N'priority', NULL, N'Normal', N'normal', NULL, 3, 1, 1),
  (N'priority', NULL, N'Low', N'low', NULL, 4, 0, 1),
  (N'status', NULL, N'New', N'new', N'new', 1, 0, 1),
  (N'status', NULL, N'In progress', N'in progress', N'open', 2, 0, 1),
  (N'status', NULL, N'Waiting for requester', N'waiting for requester', N'waiting', 3, 0, 1),
  (N'status', NULL, N'On hold', N'on hold', N'held', 4, 0, 1),
  (N'status', NULL, N'Resolved', N'resolved', N'resolved', 5, 0, 1),
  (N'status', NULL, N'Closed', N'closed', N'closed', 6, 0, 1);
