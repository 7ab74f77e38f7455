CREATE TYPE dbo.text_list AS TABLE (
  position int NOT NULL,
  content nvarchar(max) NOT NULL
);
