-- Prices are in the smallest unit of the desk's currency.
CREATE TABLE product (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  category_id INTEGER NOT NULL REFERENCES list_item (id),
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  description TEXT NOT NULL,
  search_key TEXT NOT NULL,
  price INTEGER NOT NULL,
  needs_approval INTEGER NOT NULL,
  -- Null for the requester's line manager.
  approver_id INTEGER NULL REFERENCES person (id),
  deleted INTEGER NOT NULL DEFAULT 0
) STRICT;

INSERT INTO list_item (list, queue_id, name, name_key, state, position, is_default, active)
VALUES
  ('shelf', NULL, 'Computers', 'computers', NULL, 1, 0, 1),
  ('shelf', NULL, 'Accessories', 'accessories', NULL, 2, 0, 1),
  ('shelf', NULL, 'Software and access', 'software and access', NULL, 3, 0, 1);

CREATE TABLE cart_line (
  person_id INTEGER NOT NULL REFERENCES person (id),
  product_id INTEGER NOT NULL REFERENCES product (id),
  quantity INTEGER NOT NULL,
  -- The price when it was put in.
  seen_price INTEGER NOT NULL,
  PRIMARY KEY (person_id, product_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE shop_order (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  requester_id INTEGER NOT NULL REFERENCES person (id),
  -- Null once the ticket is past the time for which tickets are kept.
  ticket_id INTEGER NULL REFERENCES ticket (id),
  state TEXT NOT NULL,
  submission TEXT NOT NULL UNIQUE,
  department TEXT NOT NULL,
  delivery TEXT NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX shop_order_requester ON shop_order (requester_id);
CREATE INDEX shop_order_ticket ON shop_order (ticket_id);
CREATE INDEX shop_order_state ON shop_order (state);
CREATE INDEX shop_order_time ON shop_order (created_at);

CREATE TABLE order_line (
  order_id INTEGER NOT NULL REFERENCES shop_order (id),
  product_id INTEGER NOT NULL REFERENCES product (id),
  name TEXT NOT NULL,
  kind TEXT NOT NULL,
  category TEXT NOT NULL,
  price INTEGER NOT NULL,
  quantity INTEGER NOT NULL,
  handed INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (order_id, product_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE approval (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  -- Set when the order depends on it.
  order_id INTEGER NULL REFERENCES shop_order (id),
  asker_id INTEGER NOT NULL REFERENCES person (id),
  -- Once it is decided, the person who did.
  approver_id INTEGER NOT NULL REFERENCES person (id),
  state TEXT NOT NULL,
  question TEXT NOT NULL,
  comment TEXT NOT NULL DEFAULT '',
  created_at INTEGER NOT NULL,
  reminded_at INTEGER NOT NULL
) STRICT;
CREATE INDEX approval_ticket ON approval (ticket_id);
CREATE INDEX approval_state ON approval (state, approver_id);
CREATE INDEX approval_approver ON approval (approver_id);

CREATE TABLE asset (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  version INTEGER NOT NULL,
  tag TEXT NOT NULL,
  tag_key TEXT NOT NULL UNIQUE,
  type TEXT NOT NULL,
  model TEXT NOT NULL,
  serial TEXT NOT NULL,
  search_key TEXT NOT NULL,
  holder_id INTEGER NULL REFERENCES person (id),
  location_id INTEGER NULL REFERENCES list_item (id),
  state TEXT NOT NULL,
  -- A day as 2031-03-14, or empty.
  warranty_end TEXT NOT NULL
) STRICT;
CREATE INDEX asset_holder ON asset (holder_id);

-- A row for each change of holder or state.
CREATE TABLE asset_event (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  asset_id INTEGER NOT NULL REFERENCES asset (id),
  actor_id INTEGER NOT NULL REFERENCES person (id),
  holder_id INTEGER NULL REFERENCES person (id),
  state TEXT NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX asset_event_asset ON asset_event (asset_id);

CREATE TABLE ticket_asset (
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  asset_id INTEGER NOT NULL REFERENCES asset (id),
  PRIMARY KEY (ticket_id, asset_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX ticket_asset_asset ON ticket_asset (asset_id);
