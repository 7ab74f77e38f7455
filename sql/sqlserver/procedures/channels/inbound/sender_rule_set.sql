-- With no @allowed, the rule is removed.
CREATE PROCEDURE dbo.sender_rule_set
  @sender nvarchar(254), @allowed bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.sender_rule WHERE sender = @sender;
  INSERT dbo.sender_rule (sender, allowed) SELECT @sender, @allowed WHERE @allowed IS NOT NULL;

  COMMIT;
END
