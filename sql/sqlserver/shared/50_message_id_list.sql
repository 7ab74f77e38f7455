CREATE TYPE dbo.message_id_list AS TABLE (
  message_id nvarchar(400) COLLATE Latin1_General_BIN2 NOT NULL
);
