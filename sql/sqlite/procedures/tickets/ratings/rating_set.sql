UPDATE ticket SET rating = @score WHERE id = @ticketId;
