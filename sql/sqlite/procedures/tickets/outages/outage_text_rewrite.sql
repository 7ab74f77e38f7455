UPDATE outage SET title = @content WHERE @place = 'outage' AND ticket_id = @id;
