-- How much refers to a person.
SELECT
  (SELECT COUNT(*) FROM ticket WHERE requester_id = @id) AS requested,
  (SELECT COUNT(*) FROM ticket WHERE assignee_id = @id) AS assigned,
  (SELECT COUNT(*) FROM ticket_follower WHERE person_id = @id) AS followed,
  (SELECT COUNT(*) FROM ticket_event WHERE body IS NOT NULL AND actor_id = @id) AS messages,
  (SELECT COUNT(*) FROM stored_file WHERE owner_id = @id) AS files,
  (SELECT COUNT(*) FROM shop_order WHERE requester_id = @id) AS orders,
  (SELECT COUNT(*) FROM approval WHERE approver_id = @id) AS approvals,
  (SELECT COUNT(*) FROM asset WHERE holder_id = @id) AS assets,
  (SELECT COUNT(*) FROM post WHERE author_id = @id) AS posts,
  (SELECT COUNT(*) FROM saved_view WHERE owner_id = @id) AS views,
  (SELECT COUNT(*) FROM canned_reply WHERE owner_id = @id) AS canned,
  (SELECT COUNT(*) FROM person WHERE line_manager_id = @id) AS reports,
  (SELECT COUNT(*) FROM api_token WHERE person_id = @id) AS tokens;
