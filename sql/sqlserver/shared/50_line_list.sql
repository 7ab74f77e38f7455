CREATE TYPE dbo.line_list AS TABLE (
  product_id int NOT NULL,
  quantity int NOT NULL,
  price int NOT NULL
);
