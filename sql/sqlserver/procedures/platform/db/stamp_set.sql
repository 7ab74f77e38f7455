CREATE PROCEDURE dbo.stamp_set
  @topic nvarchar(30), @stamp int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.setup SET stamp = @stamp;
  DELETE dbo.setup_topic WHERE topic = @topic;
  INSERT dbo.setup_topic (topic, stamp) VALUES (@topic, @stamp);

  COMMIT;
END
