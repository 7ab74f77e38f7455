CREATE TYPE dbo.filter_list AS TABLE (
  position int NOT NULL,
  stage int NULL,
  assignee_id int NULL,
  queue_id int NULL,
  category_id int NULL,
  priority_id int NULL,
  status_id int NULL,
  location_id int NULL,
  follower_id int NULL,
  tag nvarchar(40) COLLATE Latin1_General_BIN2 NULL,
  field_id int NULL,
  field_key nvarchar(200) COLLATE Latin1_General_BIN2 NULL,
  other_field_id int NULL,
  other_field_key nvarchar(200) COLLATE Latin1_General_BIN2 NULL,
  filed_from datetime2(3) NULL,
  filed_before datetime2(3) NULL
);
