CREATE TYPE dbo.key_range_list AS TABLE (
  low nvarchar(600) COLLATE Latin1_General_BIN2 NOT NULL,
  high nvarchar(600) COLLATE Latin1_General_BIN2 NOT NULL
);
