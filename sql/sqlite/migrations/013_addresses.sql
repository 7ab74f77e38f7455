-- Set on a person who was merged away. It always names the last survivor.
ALTER TABLE person ADD COLUMN merged_into_id INTEGER NULL REFERENCES person (id);
-- The directory's userPrincipalName, in lower case.
ALTER TABLE person ADD COLUMN upn TEXT NULL;
-- What the OpenID provider last called the holder of oidc_subject.
ALTER TABLE person ADD COLUMN oidc_name TEXT NULL;
CREATE INDEX person_merged ON person (merged_into_id) WHERE merged_into_id IS NOT NULL;
CREATE INDEX person_upn ON person (upn) WHERE upn IS NOT NULL;

-- A person's addresses other than the main one. See Origin in src/people/procedures.ts.
CREATE TABLE person_address (
  address_key TEXT NOT NULL PRIMARY KEY,
  address TEXT NOT NULL,
  person_id INTEGER NOT NULL REFERENCES person (id),
  origin TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX person_address_person ON person_address (person_id);

-- Ways to sign in that a merge brought to someone who already had one of that kind:
-- a Windows login, an OpenID subject or a directory GUID.
CREATE TABLE person_identity (
  kind TEXT NOT NULL,
  identity_key TEXT NOT NULL,
  person_id INTEGER NOT NULL REFERENCES person (id),
  -- What a manager knows it by.
  name TEXT NOT NULL,
  PRIMARY KEY (kind, identity_key)
) STRICT, WITHOUT ROWID;
CREATE INDEX person_identity_person ON person_identity (person_id);
