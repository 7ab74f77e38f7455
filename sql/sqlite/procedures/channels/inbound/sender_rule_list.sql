SELECT sender, allowed FROM sender_rule ORDER BY sender;
