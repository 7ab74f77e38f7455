-- Prices are in the smallest unit of the desk's currency.
CREATE TABLE dbo.product (
  id int IDENTITY PRIMARY KEY,
  category_id int NOT NULL REFERENCES dbo.list_item (id),
  kind nvarchar(30) NOT NULL,
  name nvarchar(100) NOT NULL,
  description nvarchar(2000) NOT NULL,
  search_key nvarchar(2400) COLLATE Latin1_General_BIN2 NOT NULL,
  price int NOT NULL,
  needs_approval bit NOT NULL,
  -- Null for the requester's line manager.
  approver_id int NULL REFERENCES dbo.person (id),
  deleted bit NOT NULL DEFAULT 0
);

INSERT dbo.list_item (list, queue_id, name, name_key, state, position, is_default, active)
VALUES
  (N'shelf', NULL, N'Computers', N'computers', NULL, 1, 0, 1),
  (N'shelf', NULL, N'Accessories', N'accessories', NULL, 2, 0, 1),
  (N'shelf', NULL, N'Software and access', N'software and access', NULL, 3, 0, 1);

CREATE TABLE dbo.cart_line (
  person_id int NOT NULL REFERENCES dbo.person (id),
  product_id int NOT NULL REFERENCES dbo.product (id),
  quantity int NOT NULL,
  -- The price when it was put in.
  seen_price int NOT NULL,
  PRIMARY KEY (person_id, product_id)
);

CREATE TABLE dbo.shop_order (
  id int IDENTITY PRIMARY KEY,
  requester_id int NOT NULL REFERENCES dbo.person (id),
  -- Null once the ticket is past the time for which tickets are kept.
  ticket_id int NULL REFERENCES dbo.ticket (id),
  state nvarchar(30) NOT NULL,
  submission nvarchar(64) NOT NULL UNIQUE,
  department nvarchar(100) COLLATE Latin1_General_BIN2 NOT NULL,
  delivery nvarchar(700) NOT NULL,
  created_at datetime2(3) NOT NULL
);
CREATE INDEX shop_order_requester ON dbo.shop_order (requester_id);
CREATE INDEX shop_order_ticket ON dbo.shop_order (ticket_id);
CREATE INDEX shop_order_state ON dbo.shop_order (state);
CREATE INDEX shop_order_time ON dbo.shop_order (created_at);

CREATE TABLE dbo.order_line (
  order_id int NOT NULL REFERENCES dbo.shop_order (id),
  product_id int NOT NULL REFERENCES dbo.product (id),
  name nvarchar(100) NOT NULL,
  kind nvarchar(30) NOT NULL,
  category nvarchar(100) COLLATE Latin1_General_BIN2 NOT NULL,
  price int NOT NULL,
  quantity int NOT NULL,
  handed int NOT NULL DEFAULT 0,
  PRIMARY KEY (order_id, product_id)
);

CREATE TABLE dbo.approval (
  id int IDENTITY PRIMARY KEY,
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  -- Set when the order depends on it.
  order_id int NULL REFERENCES dbo.shop_order (id),
  asker_id int NOT NULL REFERENCES dbo.person (id),
  -- Once it is decided, the person who did.
  approver_id int NOT NULL REFERENCES dbo.person (id),
  state nvarchar(30) NOT NULL,
  question nvarchar(max) NOT NULL,
  comment nvarchar(2000) NOT NULL DEFAULT N'',
  created_at datetime2(3) NOT NULL,
  reminded_at datetime2(3) NOT NULL
);
CREATE INDEX approval_ticket ON dbo.approval (ticket_id);
CREATE INDEX approval_state ON dbo.approval (state, approver_id);
CREATE INDEX approval_approver ON dbo.approval (approver_id);

CREATE TABLE dbo.asset (
  id int IDENTITY PRIMARY KEY,
  version int NOT NULL,
  tag nvarchar(60) NOT NULL,
  tag_key nvarchar(180) COLLATE Latin1_General_BIN2 NOT NULL UNIQUE,
  type nvarchar(100) NOT NULL,
  model nvarchar(100) NOT NULL,
  serial nvarchar(100) NOT NULL,
  search_key nvarchar(700) COLLATE Latin1_General_BIN2 NOT NULL,
  holder_id int NULL REFERENCES dbo.person (id),
  location_id int NULL REFERENCES dbo.list_item (id),
  state nvarchar(30) NOT NULL,
  -- A day as 2031-03-14, or empty.
  warranty_end nvarchar(10) NOT NULL
);
CREATE INDEX asset_holder ON dbo.asset (holder_id);

-- A row for each change of holder or state.
CREATE TABLE dbo.asset_event (
  id int IDENTITY PRIMARY KEY,
  asset_id int NOT NULL REFERENCES dbo.asset (id),
  actor_id int NOT NULL REFERENCES dbo.person (id),
  holder_id int NULL REFERENCES dbo.person (id),
  state nvarchar(30) NOT NULL,
  created_at datetime2(3) NOT NULL
);
CREATE INDEX asset_event_asset ON dbo.asset_event (asset_id);

CREATE TABLE dbo.ticket_asset (
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  asset_id int NOT NULL REFERENCES dbo.asset (id),
  PRIMARY KEY (ticket_id, asset_id)
);
CREATE INDEX ticket_asset_asset ON dbo.ticket_asset (asset_id);
