CREATE TYPE dbo.directory_address_list AS TABLE (
  guid nvarchar(32) NOT NULL,
  address nvarchar(254) NOT NULL,
  address_key nvarchar(600) COLLATE Latin1_General_BIN2 NOT NULL,
  origin nvarchar(30) NOT NULL
);
