CREATE PROCEDURE dbo.database_describe
AS
BEGIN
  SET NOCOUNT ON;

  SELECT CAST(@@VERSION AS nvarchar(300)) AS version, is_read_committed_snapshot_on AS snapshots
  FROM sys.databases WHERE name = DB_NAME();
END
