CREATE PROCEDURE dbo.approver_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, active FROM dbo.person
  WHERE id IN (SELECT approver_id FROM dbo.approval WHERE state = N'pending');
END
