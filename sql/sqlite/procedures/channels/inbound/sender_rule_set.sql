-- With no @allowed, the rule is removed.
DELETE FROM sender_rule WHERE sender = @sender;
INSERT INTO sender_rule (sender, allowed) SELECT @sender, @allowed WHERE @allowed IS NOT NULL;
