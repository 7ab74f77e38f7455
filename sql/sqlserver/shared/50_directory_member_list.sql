CREATE TYPE dbo.directory_member_list AS TABLE (
  guid nvarchar(32) NOT NULL,
  queue_id int NOT NULL
);
