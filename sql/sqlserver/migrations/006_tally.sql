-- How many tickets each list has, so that no page has to count them. An assignee of 0 is nobody.
CREATE TABLE dbo.ticket_tally (
  queue_id int NOT NULL,
  stage int NOT NULL,
  assignee_id int NOT NULL,
  total int NOT NULL,
  PRIMARY KEY (queue_id, stage, assignee_id)
);
GO
CREATE TRIGGER dbo.ticket_count ON dbo.ticket AFTER INSERT, UPDATE, DELETE
AS
BEGIN
  SET NOCOUNT ON;

  INSERT dbo.ticket_tally (queue_id, stage, assignee_id, total)
  SELECT DISTINCT i.queue_id, i.stage, COALESCE(i.assignee_id, 0), 0
  FROM inserted AS i
  WHERE NOT EXISTS (
    SELECT 1 FROM dbo.ticket_tally AS t
    WHERE t.queue_id = i.queue_id AND t.stage = i.stage
      AND t.assignee_id = COALESCE(i.assignee_id, 0)
  );

  UPDATE dbo.ticket_tally SET total = total + moved.change
  FROM (
    SELECT queue_id AS queue, stage AS at_stage, assignee, SUM(change) AS change
    FROM (
      SELECT queue_id, stage, COALESCE(assignee_id, 0) AS assignee, 1 AS change FROM inserted
      UNION ALL SELECT queue_id, stage, COALESCE(assignee_id, 0), -1 FROM deleted
    ) AS each_ticket
    GROUP BY queue_id, stage, assignee
  ) AS moved
  WHERE queue_id = moved.queue AND stage = moved.at_stage AND assignee_id = moved.assignee
    AND moved.change <> 0;
END
