CREATE PROCEDURE dbo.queue_choose
  @personId int, @queueId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.person
  SET chosen_queue_id = (
    SELECT queue_id FROM dbo.worked_queue WHERE person_id = @personId AND queue_id = @queueId
  )
  WHERE id = @personId;

  COMMIT;
END
