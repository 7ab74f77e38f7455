-- Records who vouches for a person. A domain or subject that is recorded is never replaced.
CREATE PROCEDURE dbo.identity_bind
  @id int, @windowsDomain nvarchar(255), @oidcSubject nvarchar(64), @oidcName nvarchar(254)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.person
  SET windows_domain = COALESCE(windows_domain, @windowsDomain),
    oidc_subject = COALESCE(oidc_subject, @oidcSubject), oidc_name = COALESCE(@oidcName, oidc_name),
    source = IIF(source = N'contact', N'external', source), outside = 0
  WHERE id = @id AND source <> N'local'
    AND (@oidcSubject IS NULL OR COALESCE(oidc_subject, @oidcSubject) = @oidcSubject);
  IF @@ROWCOUNT = 0 THROW 50001, 'someone-else', 1;

  COMMIT;
END
