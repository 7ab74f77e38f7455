-- The places are those of copy_list.
CREATE PROCEDURE dbo.copy_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.approval SET question = @content WHERE @place = N'question' AND id = @id;
  UPDATE dbo.approval SET comment = @content WHERE @place = N'comment' AND id = @id;
  UPDATE dbo.shop_order SET delivery = @content WHERE @place = N'delivery' AND id = @id;
  UPDATE dbo.outage SET title = @content WHERE @place = N'outage' AND ticket_id = @id;
  UPDATE dbo.stored_file SET name = @content WHERE @place = N'file' AND id = @id;
  UPDATE dbo.outbox SET problem = @content WHERE @place = N'problem' AND id = @id;
  UPDATE dbo.inbound_mail SET subject = @content WHERE @place = N'held-subject' AND id = @id;
  UPDATE dbo.post SET title = @content WHERE @place = N'post-title' AND id = @id;
  UPDATE dbo.post SET body = @content WHERE @place = N'post-body' AND id = @id;
  UPDATE dbo.post SET plain = @content WHERE @place = N'post-plain' AND id = @id;
  UPDATE dbo.post_revision SET title = @content WHERE @place = N'revision-title' AND id = @id;
  UPDATE dbo.post_revision SET body = @content WHERE @place = N'revision-body' AND id = @id;

  COMMIT;
END
