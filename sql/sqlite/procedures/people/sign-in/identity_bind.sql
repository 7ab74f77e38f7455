-- Records who vouches for a person. A domain or subject that is recorded is never replaced.
UPDATE person
SET windows_domain = COALESCE(windows_domain, @windowsDomain),
  oidc_subject = COALESCE(oidc_subject, @oidcSubject), oidc_name = COALESCE(@oidcName, oidc_name),
  source = iif(source = 'contact', 'external', source), outside = 0
WHERE id = @id AND source <> 'local'
  AND (@oidcSubject IS NULL OR COALESCE(oidc_subject, @oidcSubject) = @oidcSubject);
SELECT refuse('someone-else') WHERE changes() = 0;
