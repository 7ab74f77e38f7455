CREATE TABLE blog (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  owner_id INTEGER NOT NULL REFERENCES person (id),
  name TEXT NOT NULL,
  name_key TEXT NOT NULL UNIQUE,
  description TEXT NOT NULL,
  -- Whether a comment waits for the owner before others see it.
  moderated INTEGER NOT NULL
) STRICT;

-- A post without a blog is an article of the knowledge base. Without a time, it is a draft.
CREATE TABLE post (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  blog_id INTEGER NULL REFERENCES blog (id),
  -- The ticket that it was drafted from.
  ticket_id INTEGER NULL REFERENCES ticket (id),
  version INTEGER NOT NULL,
  author_id INTEGER NOT NULL REFERENCES person (id),
  title TEXT NOT NULL,
  category TEXT NOT NULL,
  staff_only INTEGER NOT NULL,
  published_at INTEGER NULL,
  review_at INTEGER NULL,
  updated_at INTEGER NOT NULL,
  body TEXT NOT NULL,
  plain TEXT NOT NULL
) STRICT;
CREATE INDEX post_blog ON post (blog_id, published_at, category, staff_only);
CREATE INDEX post_ticket ON post (ticket_id);

CREATE TABLE post_revision (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  post_id INTEGER NOT NULL REFERENCES post (id),
  version INTEGER NOT NULL,
  editor_id INTEGER NOT NULL REFERENCES person (id),
  created_at INTEGER NOT NULL,
  title TEXT NOT NULL,
  body TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX post_revision_version ON post_revision (post_id, version);

CREATE TABLE post_comment (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  post_id INTEGER NOT NULL REFERENCES post (id),
  author_id INTEGER NOT NULL REFERENCES person (id),
  shown INTEGER NOT NULL,
  submission TEXT NOT NULL UNIQUE,
  created_at INTEGER NOT NULL,
  body TEXT NOT NULL
) STRICT;
CREATE INDEX post_comment_post ON post_comment (post_id, shown);
CREATE INDEX post_comment_author ON post_comment (author_id);

CREATE TABLE post_vote (
  post_id INTEGER NOT NULL REFERENCES post (id),
  person_id INTEGER NOT NULL REFERENCES person (id),
  helpful INTEGER NOT NULL,
  -- Set when the article answered an add-ticket form.
  solved_at INTEGER NULL,
  PRIMARY KEY (post_id, person_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX post_vote_solved ON post_vote (solved_at) WHERE solved_at IS NOT NULL;

CREATE TABLE missed_search (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  words TEXT NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX missed_search_time ON missed_search (created_at, words);

-- A known problem shows its title and its updates to everyone, and nothing else of its ticket.
CREATE TABLE outage (
  ticket_id INTEGER NOT NULL PRIMARY KEY REFERENCES ticket (id),
  title TEXT NOT NULL,
  ended INTEGER NOT NULL
) STRICT;

CREATE TABLE outage_person (
  ticket_id INTEGER NOT NULL REFERENCES outage (ticket_id),
  person_id INTEGER NOT NULL REFERENCES person (id),
  PRIMARY KEY (ticket_id, person_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE outage_update (
  ticket_id INTEGER NOT NULL REFERENCES outage (ticket_id),
  event_id INTEGER NOT NULL REFERENCES ticket_event (id),
  PRIMARY KEY (ticket_id, event_id)
) STRICT, WITHOUT ROWID;
-- Deleting an event checks the key through this.
CREATE INDEX outage_update_event ON outage_update (event_id);
