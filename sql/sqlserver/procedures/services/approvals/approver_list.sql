CREATE PROCEDURE dbo.approver_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT DISTINCT approver_id AS id FROM dbo.approval WHERE state = N'pending';
END
