-- The bytes are in the data folder, under stored_as. See Holder in src/files/procedures.ts.
CREATE TABLE dbo.stored_file (
  id int IDENTITY PRIMARY KEY,
  stored_as nvarchar(32) COLLATE Latin1_General_BIN2 NOT NULL UNIQUE,
  owner_id int NOT NULL REFERENCES dbo.person (id),
  holder nvarchar(30) NOT NULL,
  holder_id int NOT NULL,
  name nvarchar(255) NOT NULL,
  size int NOT NULL,
  -- Only a picture has these three.
  format nvarchar(30) NULL,
  width int NULL,
  height int NULL,
  title nvarchar(255) NOT NULL DEFAULT N'',
  description nvarchar(2000) NOT NULL DEFAULT N'',
  created_at datetime2(3) NOT NULL
);
CREATE INDEX stored_file_holder ON dbo.stored_file (holder, holder_id, id);
CREATE INDEX stored_file_owner ON dbo.stored_file (owner_id);

CREATE TABLE dbo.album (
  id int IDENTITY PRIMARY KEY,
  title nvarchar(100) NOT NULL,
  title_key nvarchar(300) COLLATE Latin1_General_BIN2 NOT NULL UNIQUE,
  description nvarchar(2000) NOT NULL
);
