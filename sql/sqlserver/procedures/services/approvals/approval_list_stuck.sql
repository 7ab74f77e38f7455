-- Those whose approver has become a party to the request, or has left with no manager to step in.
CREATE PROCEDURE dbo.approval_list_stuck
AS
BEGIN
  SET NOCOUNT ON;

  SELECT v.id
  FROM dbo.approval AS v
  JOIN dbo.person AS p ON p.id = v.approver_id
  WHERE v.state = N'pending' AND NOT EXISTS (
    SELECT 1 FROM dbo.approval_decider AS d
    WHERE d.approval_id = v.id AND (d.person_id = p.id OR p.active = 0)
  )
  ORDER BY v.id;
END
