SELECT 'SQLite ' || sqlite_version() AS version, 1 AS snapshots;
