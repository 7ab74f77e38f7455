CREATE TYPE dbo.change_list AS TABLE (
  position int NOT NULL,
  kind nvarchar(30) NOT NULL,
  internal bit NOT NULL,
  old_value nvarchar(400) COLLATE Latin1_General_BIN2 NULL,
  new_value nvarchar(400) COLLATE Latin1_General_BIN2 NULL,
  amount int NULL
);
