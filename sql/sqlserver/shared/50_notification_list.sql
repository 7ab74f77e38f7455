CREATE TYPE dbo.notification_list AS TABLE (
  channel nvarchar(30) NOT NULL,
  template nvarchar(30) NOT NULL,
  person_id int NOT NULL,
  address nvarchar(254) NOT NULL,
  data nvarchar(max) NOT NULL
);
