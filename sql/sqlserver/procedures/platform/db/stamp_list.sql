CREATE PROCEDURE dbo.stamp_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT topic, stamp FROM dbo.setup_topic;
END
