-- Set on a person who was merged away. It always names the last survivor.
ALTER TABLE dbo.person ADD merged_into_id int NULL REFERENCES dbo.person (id);
-- The directory's userPrincipalName, in lower case.
ALTER TABLE dbo.person ADD upn nvarchar(254) COLLATE Latin1_General_BIN2 NULL;
-- What the OpenID provider last called the holder of oidc_subject.
ALTER TABLE dbo.person ADD oidc_name nvarchar(254) NULL;
GO
CREATE INDEX person_merged ON dbo.person (merged_into_id) WHERE merged_into_id IS NOT NULL;
CREATE INDEX person_upn ON dbo.person (upn) WHERE upn IS NOT NULL;

-- A person's addresses other than the main one. See Origin in src/people/procedures.ts.
CREATE TABLE dbo.person_address (
  address_key nvarchar(600) COLLATE Latin1_General_BIN2 NOT NULL PRIMARY KEY NONCLUSTERED,
  address nvarchar(254) NOT NULL,
  person_id int NOT NULL REFERENCES dbo.person (id),
  origin nvarchar(30) NOT NULL
);
CREATE INDEX person_address_person ON dbo.person_address (person_id);

-- Ways to sign in that a merge brought to someone who already had one of that kind:
-- a Windows login, an OpenID subject or a directory GUID.
CREATE TABLE dbo.person_identity (
  kind nvarchar(30) NOT NULL,
  identity_key nvarchar(400) COLLATE Latin1_General_BIN2 NOT NULL,
  person_id int NOT NULL REFERENCES dbo.person (id),
  -- What a manager knows it by.
  name nvarchar(254) NOT NULL,
  PRIMARY KEY (kind, identity_key)
);
CREATE INDEX person_identity_person ON dbo.person_identity (person_id);
