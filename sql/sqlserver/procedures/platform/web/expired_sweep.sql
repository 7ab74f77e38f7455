CREATE PROCEDURE dbo.expired_sweep
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.session WHERE expires_at <= @now;
  DELETE dbo.rate WHERE ends_at <= @now;
  DELETE dbo.link WHERE expires_at <= @now;
  DELETE dbo.api_call WHERE expires_at <= @now;

  COMMIT;
END
