CREATE TYPE dbo.directory_person_list AS TABLE (
  id int NULL,
  guid nvarchar(32) NULL,
  login nvarchar(200) COLLATE Latin1_General_BIN2 NOT NULL,
  role nvarchar(30) NOT NULL,
  active bit NOT NULL,
  enabled bit NOT NULL,
  first_name nvarchar(100) NOT NULL,
  last_name nvarchar(100) NOT NULL,
  email nvarchar(254) NOT NULL,
  phone nvarchar(50) NOT NULL,
  location_id int NULL,
  department nvarchar(100) NOT NULL,
  title nvarchar(100) NOT NULL,
  manager_guid nvarchar(32) NULL,
  name nvarchar(201) NOT NULL,
  search_key nvarchar(700) NOT NULL,
  email_key nvarchar(600) NOT NULL
);
