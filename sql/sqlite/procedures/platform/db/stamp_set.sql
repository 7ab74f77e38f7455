UPDATE setup SET stamp = @stamp;
DELETE FROM setup_topic WHERE topic = @topic;
INSERT INTO setup_topic (topic, stamp) VALUES (@topic, @stamp);
