-- A scan can have several pages. A picture that was scaled down notes the size that it had.
ALTER TABLE dbo.stored_file ADD pages int NULL;
ALTER TABLE dbo.stored_file ADD original_width int NULL;
ALTER TABLE dbo.stored_file ADD original_height int NULL;

-- What the virus scanner made of it, if there was one. See Scan in src/platform/files/scanning/states.ts.
ALTER TABLE dbo.stored_file ADD scan nvarchar(30) NULL;
ALTER TABLE dbo.stored_file ADD threat nvarchar(200) NULL;
GO
CREATE INDEX stored_file_scan ON dbo.stored_file (scan, id);
