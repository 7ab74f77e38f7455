CREATE TYPE dbo.value_list AS TABLE (
  field_id int NOT NULL,
  value nvarchar(max) NOT NULL,
  value_key nvarchar(200) NOT NULL
);
