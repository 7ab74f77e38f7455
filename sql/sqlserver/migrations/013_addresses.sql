-- Set on a person who was merged away. It always names the last survivor. The row stays, with
-- its name and its company sign-in (directory_guid, windows_domain, oidc_subject).
ALTER TABLE dbo.person ADD merged_into_id int NULL REFERENCES dbo.person (id);
-- The directory's userPrincipalName, in lower case.
ALTER TABLE dbo.person ADD upn nvarchar(254) COLLATE Latin1_General_BIN2 NULL;
-- What the OpenID provider last called the holder of oidc_subject, in lower case. Null for an
-- older binding to a Windows account, which went by the name's first part alone.
ALTER TABLE dbo.person ADD oidc_name nvarchar(254) COLLATE Latin1_General_BIN2 NULL;
-- Set on a contact who is known only by an address, and so is not in the employee directory.
ALTER TABLE dbo.person ADD outside bit NOT NULL DEFAULT 0;
DROP INDEX person_search ON dbo.person;
GO
CREATE INDEX person_search ON dbo.person (search_key)
  INCLUDE (active, role, location_id, department, outside, merged_into_id);
CREATE INDEX person_merged ON dbo.person (merged_into_id) WHERE merged_into_id IS NOT NULL;
CREATE INDEX person_upn ON dbo.person (upn) WHERE upn IS NOT NULL;
CREATE INDEX person_oidc_name ON dbo.person (oidc_name) WHERE oidc_name IS NOT NULL;

-- A person's addresses other than the main one. See Origin in src/people/profiles/procedures.ts.
CREATE TABLE dbo.person_address (
  address_key nvarchar(600) COLLATE Latin1_General_BIN2 NOT NULL PRIMARY KEY NONCLUSTERED,
  address nvarchar(254) NOT NULL,
  person_id int NOT NULL REFERENCES dbo.person (id),
  origin nvarchar(30) NOT NULL
);
CREATE INDEX person_address_person ON dbo.person_address (person_id);

-- A contact whom mail made has their address as their login, and no place in the organisation.
UPDATE dbo.person SET outside = 1
WHERE source = N'contact' AND role = N'employee' AND email_key <> N''
  AND CHARINDEX(LEFT(email_key, 190), login) = 1
  AND department = N'' AND title = N'' AND line_manager_id IS NULL
  AND (N'Added ' + name COLLATE Latin1_General_BIN2 + N' (' + login + N')')
    NOT IN (SELECT summary FROM dbo.audit_entry);

UPDATE dbo.person SET oidc_name = login
WHERE oidc_subject IS NOT NULL AND source = N'external' AND windows_domain IS NULL;
