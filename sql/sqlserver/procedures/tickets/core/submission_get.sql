-- What a form did the first time that it was sent.
CREATE PROCEDURE dbo.submission_get
  @submission nvarchar(64)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT ticket_id AS id, id AS event_id FROM dbo.ticket_event WHERE submission = @submission;
END
