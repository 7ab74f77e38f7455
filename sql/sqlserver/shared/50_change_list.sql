CREATE TYPE dbo.change_list AS TABLE (
  position int NOT NULL,
  kind nvarchar(30) NOT NULL,
  internal bit NOT NULL,
  old_value nvarchar(400) COLLATE Latin1_General_BIN2 NULL,
  new_value nvarchar(400) COLLATE Latin1_General_BIN2 NULL,
  data nvarchar(max) NULL,
  minutes int NULL,
  about_ticket_id int NULL,
  about_person_id int NULL,
  about_item_id int NULL
);
