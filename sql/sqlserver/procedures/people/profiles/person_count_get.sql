-- How much refers to a person.
CREATE PROCEDURE dbo.person_count_get
  @id int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT
    (SELECT COUNT(*) FROM dbo.ticket WHERE requester_id = @id) AS requested,
    (SELECT COUNT(*) FROM dbo.ticket WHERE assignee_id = @id) AS assigned,
    (SELECT COUNT(*) FROM dbo.ticket_follower WHERE person_id = @id) AS followed,
    (SELECT COUNT(*) FROM dbo.ticket_event WHERE body IS NOT NULL AND actor_id = @id) AS messages,
    (SELECT COUNT(*) FROM dbo.stored_file WHERE owner_id = @id) AS files,
    (SELECT COUNT(*) FROM dbo.shop_order WHERE requester_id = @id) AS orders,
    (SELECT COUNT(*) FROM dbo.approval WHERE approver_id = @id) AS approvals,
    (SELECT COUNT(*) FROM dbo.asset WHERE holder_id = @id) AS assets,
    (SELECT COUNT(*) FROM dbo.post WHERE author_id = @id) AS posts,
    (SELECT COUNT(*) FROM dbo.saved_view WHERE owner_id = @id) AS views,
    (SELECT COUNT(*) FROM dbo.canned_reply WHERE owner_id = @id) AS canned,
    (SELECT COUNT(*) FROM dbo.person WHERE line_manager_id = @id) AS reports,
    (SELECT COUNT(*) FROM dbo.api_token WHERE person_id = @id) AS tokens;
END
