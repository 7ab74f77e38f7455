-- A scan can have several pages. A picture that was scaled down notes the size that it had.
ALTER TABLE stored_file ADD pages INTEGER NULL;
ALTER TABLE stored_file ADD original_width INTEGER NULL;
ALTER TABLE stored_file ADD original_height INTEGER NULL;

-- What the virus scanner made of it, if there was one. See Scan in src/platform/files/scanning/states.ts.
ALTER TABLE stored_file ADD scan TEXT NULL;
ALTER TABLE stored_file ADD threat TEXT NULL;
CREATE INDEX stored_file_scan ON stored_file (scan, id);
