UPDATE person
SET chosen_queue_id = (
  SELECT queue_id FROM worked_queue WHERE person_id = @personId AND queue_id = @queueId
)
WHERE id = @personId;
