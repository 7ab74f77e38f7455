CREATE PROCEDURE dbo.sender_rule_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT sender, allowed FROM dbo.sender_rule ORDER BY sender;
END
