CREATE TYPE dbo.span_list AS TABLE (
  starts_at datetime2(3) NOT NULL,
  ends_at datetime2(3) NOT NULL
);
