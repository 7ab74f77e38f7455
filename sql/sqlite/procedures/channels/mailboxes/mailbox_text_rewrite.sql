UPDATE mailbox SET problem = @content WHERE @place = 'mailbox-problem' AND id = @id;
