-- By the first of id, login, OpenID subject and UPN that is given.
CREATE PROCEDURE dbo.person_get
  @id int, @login nvarchar(200), @oidcSubject nvarchar(64), @upn nvarchar(254)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT p.id, p.login, p.name, p.role, p.time_zone, p.active, p.source, p.first_name, p.last_name,
    p.email, p.phone, p.location_id, p.department, p.title, p.line_manager_id,
    m.name AS line_manager_name, m.login AS line_manager_login, p.street, p.postcode, p.city,
    p.country, p.muted, IIF(p.password_hash IS NULL, 0, 1) AS has_password,
    IIF(p.totp_secret IS NULL, 0, 1) AS has_totp, p.windows_domain, p.oidc_subject,
    p.merged_into_id, p.outside, p.oidc_name, p.directory_enabled
  FROM dbo.person AS p
  LEFT JOIN dbo.person AS m ON m.id = p.line_manager_id
  WHERE p.id > 1 AND p.id = COALESCE(
    @id,
    (SELECT id FROM dbo.person WHERE login = @login),
    (SELECT id FROM dbo.person WHERE oidc_subject = @oidcSubject),
    (SELECT MAX(id) FROM dbo.person WHERE upn = @upn AND directory_enabled = 1 HAVING COUNT(*) = 1)
  );
END
