-- What a form did the first time that it was sent.
SELECT ticket_id AS id, id AS event_id FROM ticket_event WHERE submission = @submission;
