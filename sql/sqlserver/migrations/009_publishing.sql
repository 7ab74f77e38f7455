CREATE TABLE dbo.blog (
  id int IDENTITY PRIMARY KEY,
  owner_id int NOT NULL REFERENCES dbo.person (id),
  name nvarchar(100) NOT NULL,
  name_key nvarchar(300) COLLATE Latin1_General_BIN2 NOT NULL UNIQUE,
  description nvarchar(500) NOT NULL,
  -- Whether a comment waits for the owner before others see it.
  moderated bit NOT NULL
);

-- A post without a blog is an article of the knowledge base. Without a time, it is a draft.
CREATE TABLE dbo.post (
  id int IDENTITY PRIMARY KEY,
  blog_id int NULL REFERENCES dbo.blog (id),
  -- The ticket that it was drafted from.
  ticket_id int NULL REFERENCES dbo.ticket (id),
  version int NOT NULL,
  author_id int NOT NULL REFERENCES dbo.person (id),
  title nvarchar(200) NOT NULL,
  category nvarchar(60) COLLATE Latin1_General_BIN2 NOT NULL,
  staff_only bit NOT NULL,
  published_at datetime2(3) NULL,
  review_at datetime2(3) NULL,
  updated_at datetime2(3) NOT NULL,
  body nvarchar(max) NOT NULL,
  plain nvarchar(max) NOT NULL
);
CREATE INDEX post_blog ON dbo.post (blog_id, published_at) INCLUDE (category, staff_only);
CREATE INDEX post_ticket ON dbo.post (ticket_id);

CREATE TABLE dbo.post_revision (
  id int IDENTITY PRIMARY KEY,
  post_id int NOT NULL REFERENCES dbo.post (id),
  version int NOT NULL,
  editor_id int NOT NULL REFERENCES dbo.person (id),
  created_at datetime2(3) NOT NULL,
  title nvarchar(200) NOT NULL,
  body nvarchar(max) NOT NULL
);
CREATE UNIQUE INDEX post_revision_version ON dbo.post_revision (post_id, version);

CREATE TABLE dbo.post_comment (
  id int IDENTITY PRIMARY KEY,
  post_id int NOT NULL REFERENCES dbo.post (id),
  author_id int NOT NULL REFERENCES dbo.person (id),
  shown bit NOT NULL,
  submission nvarchar(64) NOT NULL UNIQUE,
  created_at datetime2(3) NOT NULL,
  body nvarchar(max) NOT NULL
);
CREATE INDEX post_comment_post ON dbo.post_comment (post_id, shown);
CREATE INDEX post_comment_author ON dbo.post_comment (author_id);

CREATE TABLE dbo.post_vote (
  post_id int NOT NULL REFERENCES dbo.post (id),
  person_id int NOT NULL REFERENCES dbo.person (id),
  helpful bit NOT NULL,
  -- Set when the article answered an add-ticket form.
  solved_at datetime2(3) NULL,
  PRIMARY KEY (post_id, person_id)
);
CREATE INDEX post_vote_solved ON dbo.post_vote (solved_at) WHERE solved_at IS NOT NULL;

CREATE TABLE dbo.missed_search (
  id int IDENTITY PRIMARY KEY,
  words nvarchar(100) COLLATE Latin1_General_BIN2 NOT NULL,
  created_at datetime2(3) NOT NULL
);
CREATE INDEX missed_search_time ON dbo.missed_search (created_at) INCLUDE (words);

-- A known problem shows its title and its updates to everyone, and nothing else of its ticket.
CREATE TABLE dbo.outage (
  ticket_id int NOT NULL PRIMARY KEY REFERENCES dbo.ticket (id),
  title nvarchar(200) NOT NULL,
  ended bit NOT NULL
);

CREATE TABLE dbo.outage_person (
  ticket_id int NOT NULL REFERENCES dbo.outage (ticket_id),
  person_id int NOT NULL REFERENCES dbo.person (id),
  PRIMARY KEY (ticket_id, person_id)
);

CREATE TABLE dbo.outage_update (
  ticket_id int NOT NULL REFERENCES dbo.outage (ticket_id),
  event_id int NOT NULL REFERENCES dbo.ticket_event (id),
  PRIMARY KEY (ticket_id, event_id)
);
-- Deleting an event checks the key through this.
CREATE INDEX outage_update_event ON dbo.outage_update (event_id);
