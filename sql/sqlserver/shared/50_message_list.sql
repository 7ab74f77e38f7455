CREATE TYPE dbo.message_list AS TABLE (
  position int NOT NULL,
  actor_id int NOT NULL,
  kind nvarchar(30) NOT NULL,
  body nvarchar(max) NOT NULL,
  created_at datetime2(3) NOT NULL
);
