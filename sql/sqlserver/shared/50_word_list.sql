CREATE TYPE dbo.word_list AS TABLE (
  word nvarchar(40) COLLATE Latin1_General_BIN2 NOT NULL,
  is_prefix bit NOT NULL
);
