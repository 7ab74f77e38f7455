-- Records who vouches for a person. What is recorded already is never replaced.
UPDATE person
SET windows_domain = COALESCE(windows_domain, @windowsDomain),
  oidc_subject = COALESCE(oidc_subject, @oidcSubject),
  source = iif(source = 'contact', 'external', source), outside = 0
WHERE id = @id AND source <> 'local'
  AND (@oidcSubject IS NULL OR COALESCE(oidc_subject, @oidcSubject) = @oidcSubject);
SELECT refuse('someone-else') WHERE changes() = 0;
