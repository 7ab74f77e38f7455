UPDATE setting SET value = @content WHERE name = @rowKey;
