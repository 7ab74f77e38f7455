UPDATE person SET away_until = @awayUntil WHERE id = @id;
