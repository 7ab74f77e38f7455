-- Set on a person who was merged away. It always names the last survivor. The row stays, with
-- its name and its company sign-in (directory_guid, windows_domain, oidc_subject).
ALTER TABLE person ADD COLUMN merged_into_id INTEGER NULL REFERENCES person (id);
-- The directory's userPrincipalName, in lower case.
ALTER TABLE person ADD COLUMN upn TEXT NULL;
-- What the OpenID provider last called the holder of oidc_subject, in lower case. Null for an
-- older binding to a Windows account, which went by the name's first part alone.
ALTER TABLE person ADD COLUMN oidc_name TEXT NULL;
-- Set on a contact who is known only by an address, and so is not in the employee directory.
ALTER TABLE person ADD COLUMN outside INTEGER NOT NULL DEFAULT 0;
DROP INDEX person_search;
CREATE INDEX person_search ON person (
  search_key, active, role, location_id, department, outside, merged_into_id
);
CREATE INDEX person_merged ON person (merged_into_id) WHERE merged_into_id IS NOT NULL;
CREATE INDEX person_upn ON person (upn) WHERE upn IS NOT NULL;
CREATE INDEX person_oidc_name ON person (oidc_name) WHERE oidc_name IS NOT NULL;

-- A person's addresses other than the main one. See Origin in src/people/profiles/procedures.ts.
CREATE TABLE person_address (
  address_key TEXT NOT NULL PRIMARY KEY,
  address TEXT NOT NULL,
  person_id INTEGER NOT NULL REFERENCES person (id),
  origin TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX person_address_person ON person_address (person_id);

-- A contact whom mail made has their address as their login, and no place in the organisation.
UPDATE person SET outside = 1
WHERE source = 'contact' AND role = 'employee' AND email_key <> ''
  AND instr(login, substr(email_key, 1, 190)) = 1
  AND department = '' AND title = '' AND line_manager_id IS NULL
  AND 'Added ' || name || ' (' || login || ')' NOT IN (SELECT summary FROM audit_entry);

UPDATE person SET oidc_name = login
WHERE oidc_subject IS NOT NULL AND source = 'external' AND windows_domain IS NULL;
