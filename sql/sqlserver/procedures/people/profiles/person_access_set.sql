CREATE PROCEDURE dbo.person_access_set
  @id int, @role nvarchar(30), @active bit, @queueIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  -- Two managers must not be able to remove each other at the same moment.
  EXEC sp_getapplock 'people', 'Exclusive', 'Transaction';

  DECLARE @managed int = (
    SELECT COUNT(*) FROM dbo.person WHERE id = @id AND role = N'manager' AND active = 1
  );
  UPDATE dbo.person SET role = @role, active = @active WHERE id = @id AND merged_into_id IS NULL;
  IF @@ROWCOUNT = 0 THROW 50001, 'not-found', 1;
  IF @managed = 1 AND NOT EXISTS (SELECT 1 FROM dbo.person WHERE role = N'manager' AND active = 1)
    THROW 50001, 'last-manager', 1;

  DELETE dbo.session WHERE person_id = @id AND @active = 0;
  DELETE dbo.link WHERE person_id = @id AND @active = 0;
  DELETE dbo.api_token WHERE person_id = @id AND @active = 0;

  DELETE dbo.queue_member WHERE person_id = @id;
  INSERT dbo.queue_member (person_id, queue_id)
  SELECT @id, id FROM dbo.queue
  WHERE id IN (SELECT CAST(value AS int) FROM OPENJSON(@queueIds)) AND @role <> N'employee';

  COMMIT;
END
